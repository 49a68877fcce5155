const RETRIES = 'It works from memory, and tries again'

/** For each problem: what the store cannot do with its key, and what comes of that. */
const PROBLEMS = {
  start: ['keep', 'Nothing is stored'],
  read: ['read', RETRIES],
  write: ['write', RETRIES],
  use: ['use', 'The data is left alone, and copied to a :backup key before the next write'],
  newer: ['use', 'This tab has stopped saving. Reload it to get the newer release'],
  unstorable: ['write all of', 'The rest is saved. Keep it out of the state, or name it in omit'],
  conflict: [
    'merge all of',
    'The state that lost is backed up if there is room: see listBackups()',
  ],
  backup: ['back up', 'The present state is saved'],
} as const

export type Problem = keyof typeof PROBLEMS
export type Report = (problem: Problem, cause: unknown) => void

/** What `cause` says, to go before a full stop. */
export const reasonOf = (cause: unknown): string =>
  String((cause as Error | undefined)?.message ?? cause).replace(/\.$/, '')

export function createReport(id: string, key: string, onError: (error: Error) => void): Report {
  return (problem, cause) => {
    const [action, outcome] = PROBLEMS[problem]
    const reason = reasonOf(cause)
    const error = new Error(
      `[kairo] Store "${id}" cannot ${action} "${key}" in storage: ${reason}. ${outcome}.`,
      { cause },
    )
    try {
      onError(error)
    } catch (thrown) {
      // Saving must go on.
      queueMicrotask(() => {
        throw thrown
      })
    }
  }
}
