import { ours } from '../harness/bundle.js'
import { startInNode } from '../harness/in-node.js'
import { race } from '../harness/race.js'
import { printRatios } from '../harness/report.js'

const contenders = {
  Pinia: { entry: 'src/store/pinia.js' },
  ...ours('src/store/kairo.js'),
  '@kairo/store/pinia': { entry: 'src/store/kairo-pinia.js' },
}

export default async (words) =>
  printRatios(
    'The store',
    await race({ contenders, start: startInNode, words, starts: 3, warmUps: 4, rounds: 7 }),
  )
