import { startInNode } from '../harness/in-node.js'
import { race } from '../harness/race.js'
import { printRatios } from '../harness/report.js'

// kairo 0.4.0 is left out: it gives wrong sums where inputs change.
const contenders = {
  'alien-signals': { entry: 'src/engine/alien.js' },
  'with the Vue adapter': { entry: 'src/engine/with-adapter.ts' },
  'with the Solid adapter': { entry: 'src/engine/with-adapter.ts', host: 'solid' },
  'the engine alone': { entry: 'src/engine/kairo.js' },
  '@vue/reactivity': { entry: 'src/engine/vue.js' },
  'Preact Signals': { entry: 'src/engine/preact.js' },
}

export default async (words) =>
  printRatios(
    'The engine',
    await race({ contenders, start: startInNode, words, starts: 3, warmUps: 6, rounds: 11 }),
  )
