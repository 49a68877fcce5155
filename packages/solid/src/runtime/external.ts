import type { ExternalSource } from '@kairo/adapter-core'

let skip = false

/** The next computation is a recording, which must leave other libraries' reads to their own. */
export const skipExternalSource = (): void => void (skip = true)

export function skippable({ factory, untrack }: ExternalSource): ExternalSource {
  skip = false
  return {
    untrack,
    factory(compute, trigger) {
      if (!skip) return factory(compute, trigger)
      skip = false
      return { track: compute, dispose() {} }
    },
  }
}
