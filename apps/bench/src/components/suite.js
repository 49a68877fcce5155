import { ours } from '../harness/bundle.js'
import { startInNode } from '../harness/in-node.js'
import { pick, race } from '../harness/race.js'
import { printRatios } from '../harness/report.js'

const solid = (host) => ({
  native: { entry: 'src/components/solid-native.js', host },
  portable: { entry: 'src/components/solid-portable.ts', host, portable: true, blind: true },
  ...ours('src/components/solid-kairo.js', host),
})

const vue = (host) => ({
  native: { entry: 'src/components/vue-native.js', host },
  Nanostores: { entry: 'src/components/vue-nanostores.js', host },
  'TanStack Store': { entry: 'src/components/vue-tanstack.js', host },
  portable: { entry: 'src/components/vue-portable.ts', host, portable: true },
  ...ours('src/components/vue-kairo.js', host),
})

const hosts = {
  'Vue 3.5': vue('vue'),
  'Vue 3.6': vue('vue-3.6'),
  'Solid 2': solid('solid'),
  'Solid 1.9': solid('solid-v1'),
}

// Left alone, V8 grows the young generation to another size for each contender, and here that decides
// more than their code does.
const start = (contender) => startInNode(contender, { maxYoungGenerationSizeMb: 48 })

export default async function (words) {
  for (const host of pick(Object.keys(hosts), words)) {
    const contenders = hosts[host]
    const samples = await race({
      contenders,
      start,
      words,
      starts: 3,
      warmUps: 2,
      rounds: 5,
    })
    printRatios(`Adapter cost in ${host}`, samples)
  }
}
