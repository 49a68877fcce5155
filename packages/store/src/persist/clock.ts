/**
 * A vector clock: for each writer, the time of its latest change that a state includes. Every page load
 * is a new writer, so old ones are folded into `*`, which stands for all that are not named.
 */
export type Clock = Record<string, number>

const OTHERS = '*'
const ALWAYS_NAMED = 4
const MOST_NAMED = 32
/** A write this recent may still be on its way, so its writer stays named. */
const RECENT_MS = 60_000

export const timeOf = (clock: Clock, writer: string): number => clock[writer] ?? clock[OTHERS] ?? 0

export const latest = (clock: Clock): number => Math.max(0, ...Object.values(clock))

/** The writers of the changes that `clock` has and `other` lacks. */
export function aheadOf(clock: Clock, other: Clock): string[] {
  return Object.keys(clock).filter(
    (writer) => writer !== OTHERS && clock[writer]! > timeOf(other, writer),
  )
}

export const includes = (clock: Clock, other: Clock): boolean => !aheadOf(other, clock).length

/** `clock` after a change by `writer`. The time rises even if the system's clock is set back. */
export function tick(clock: Clock, writer: string, seen: Clock = {}): Clock {
  return join(clock, { [writer]: Math.max(Date.now(), latest(clock) + 1, latest(seen) + 1) })
}

export function join(a: Clock, b: Clock): Clock {
  const { [OTHERS]: _, ...named } = { ...a, ...b }
  const times = Object.keys(named)
    .map((writer) => [writer, Math.max(timeOf(a, writer), timeOf(b, writer))] as const)
    .sort(([, first], [, second]) => second - first)
  const joined: Clock = {}
  let others = Math.max(a[OTHERS] ?? 0, b[OTHERS] ?? 0)
  for (const [index, [writer, time]] of times.entries()) {
    const recent = index < MOST_NAMED && times[0]![1] - time < RECENT_MS
    if (time > others && (index < ALWAYS_NAMED || recent)) joined[writer] = time
    else others = Math.max(others, time)
  }
  if (others) joined[OTHERS] = others
  return joined
}
