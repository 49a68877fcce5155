import fc from 'fast-check'

/** A repeatable source of choices. */
export function createRandom(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 3000 })
  const below = (limit) => numbers.pop() % limit
  return { below, pick: (choices) => choices[below(choices.length)] }
}
