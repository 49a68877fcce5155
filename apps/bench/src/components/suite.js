import { ours } from '../harness/bundle.js'
import { startInNode } from '../harness/in-node.js'
import { pick, race } from '../harness/race.js'
import { printRatios } from '../harness/report.js'

const solid = (host) => ({
  native: { entry: 'src/components/solid-native.js', host },
  ...ours('src/components/solid-kairo.js', host),
})

const hosts = {
  Vue: {
    native: { entry: 'src/components/vue-native.js' },
    Nanostores: { entry: 'src/components/vue-nanostores.js' },
    'TanStack Store': { entry: 'src/components/vue-tanstack.js' },
    ...ours('src/components/vue-kairo.js'),
  },
  'Solid 2': solid('solid'),
  'Solid 1.9': solid('solid-v1'),
}

export default async function (words) {
  for (const host of pick(Object.keys(hosts), words)) {
    const contenders = hosts[host]
    const samples = await race({ contenders, start: startInNode, words, warmUps: 2, rounds: 21 })
    printRatios(`Adapter cost in ${host}`, samples)
  }
}
