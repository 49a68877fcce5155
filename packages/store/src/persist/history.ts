import { aheadOf, type Clock, includes, timeOf } from './clock.ts'

/** The stored part of a store at one moment, as text. */
export interface Revision {
  clock: Clock
  body: string
}

/** The change from one revision's body to a later one's. */
export interface Change {
  before: string
  after: string
  /** Whether the other side has some of it already, so that merging it takes a guess. */
  overlaps: boolean
}

const MOST_REVISIONS = 64
const FEWEST_REVISIONS = 6
const MOST_CHARACTERS = 2_000_000

/** The recent revisions of one tab, oldest first. Each follows from the last by an edit or a merge. */
export class History {
  constructor(private readonly revisions: Revision[]) {}

  get head(): Revision {
    return this.revisions.at(-1)!
  }

  add(revision: Revision): void {
    const { revisions } = this
    revisions.push(revision)
    const fitting = MOST_CHARACTERS / revision.body.length
    const limit = Math.min(MOST_REVISIONS, Math.max(FEWEST_REVISIONS, Math.floor(fitting)))
    // The origin stays, so the oldest changes become one and none is forgotten.
    revisions.splice(1, revisions.length - limit)
  }

  /** The revisions that a state with `clock` lacks, after the last one that it has. */
  since(clock: Clock): Revision[] {
    const { revisions } = this
    return revisions.slice(
      Math.max(
        0,
        revisions.findLastIndex((revision) => includes(clock, revision.clock)),
      ),
    )
  }

  /** The changes that a state with `clock` lacks, in order. */
  missingFrom(clock: Clock): Change[] {
    const changes: Change[] = []
    let open: Change | undefined
    this.revisions.reduce((before, after) => {
      const writers = aheadOf(after.clock, before.clock)
      if (writers.some((writer) => timeOf(clock, writer) < after.clock[writer]!)) {
        if (!open) changes.push((open = { before: before.body, after: '', overlaps: false }))
        open.after = after.body
        open.overlaps ||= writers.some((writer) => clock[writer]! > timeOf(before.clock, writer))
      } else open = undefined
      return after
    })
    return changes
  }
}
