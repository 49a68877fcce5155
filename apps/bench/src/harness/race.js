import { isDeepStrictEqual } from 'node:util'

/** The names that contain one of `words`, or all of them if none does. */
export function pick(names, words) {
  const picked = names.filter((name) => words.some((word) => name.includes(word)))
  return picked.length ? picked : names
}

/**
 * Samples each case on each contender in turn, round after round, so that a slow spell of the
 * machine falls on all alike. Returns `samples[case][contender]`, or throws if outputs differ.
 */
export async function race({ starts = 1, ...options }) {
  // How V8 compiles and collects differs from one start to the next, so several can be pooled.
  const samples = {}
  for (let count = 0; count < starts; count++) await raceOnce(options, samples)
  return samples
}

async function raceOnce({ contenders, start, words, warmUps, rounds }, samples) {
  const [baseline] = Object.keys(contenders)
  const names = [...new Set([baseline, ...pick(Object.keys(contenders), words)])]
  const runners = {}
  for (const name of names) runners[name] = await start(contenders[name])

  for (const test of pick(runners[baseline].cases, words)) {
    samples[test] ??= Object.fromEntries(names.map((name) => [name, []]))
    for (let round = -warmUps; round < rounds; round++) {
      const outputs = {}
      for (const turn of names.keys()) {
        const name = names.at((turn + round) % names.length)
        const { output, ...sample } = await runners[name].sample(test)
        outputs[name] = output
        if (round >= 0) samples[test][name].push(sample)
      }
      const wrong = names.find((name) => !isDeepStrictEqual(outputs[name], outputs[baseline]))
      if (wrong) throw new Error(`${wrong} is wrong in "${test}": ${JSON.stringify(outputs)}`)
    }
  }
  for (const runner of Object.values(runners)) await runner.stop()
}
