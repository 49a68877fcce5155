import type { Data } from '../reactive/data.ts'
import { type Clock, includes, join, tick, timeOf } from './clock.ts'
import { addDefaults, hasPath, holderOf, type Path, withoutPaths } from './defaults.ts'
import type { Format, Origin } from './format.ts'
import { type Change, History, type Revision } from './history.ts'
import type { LiveState } from './live-state.ts'
import { type Loser, merge } from './merge.ts'
import type { PersistOptions } from './options.ts'
import type { Report } from './report.ts'

/** The writer of text that has no clock. */
const UNKNOWN = '?'

/**
 * One tab's version of the stored state. It records the store's edits as revisions, and takes in
 * another writer's state by replaying on it the revisions that its clock lacks.
 */
export class Replica {
  /** Texts that lost a conflict, to be backed up. */
  readonly losses: string[] = []
  readonly writer = Math.random().toString(36).slice(2, 8)
  private history: History
  /** Deleted defaults as storage last listed them. Some may belong to another release. */
  private deleted: Path[] = []
  /** Whether the store is kept from showing other writers' state, for good or during hydration. */
  private detached = false
  /** Whether the store has shown stored state yet. Until then its edits are simply the later ones. */
  private shown = false
  /** The store's text before that. */
  private unloadedBody: string | undefined
  private holding = false
  private mayRestoreKeys = true

  constructor(
    private readonly live: LiveState,
    private readonly options: PersistOptions,
    private readonly format: Format,
    private readonly report: Report,
  ) {
    this.history = new History([{ clock: {}, body: live.body }])
  }

  get head(): Revision {
    return this.history.head
  }

  /** Whether `show` has something to load. */
  get behind(): boolean {
    return this.detached && !this.holding && !(this.shown && this.options.sync === false)
  }

  defaults(): Data {
    return this.live.defaults()
  }

  /** The text to store. */
  text(): string {
    const { head, live, format } = this
    if (!this.detached && !this.deleted.length) return format.wrap(head, live.deleted())
    const state = format.decode(head.body)
    const inherited = this.deleted.filter((path) => holderOf(state, path) && !hasPath(state, path))
    const own = live.deleted().filter((path) => !hasPath(state, path))
    return format.wrap(head, [...inherited, ...withoutPaths(own, inherited)])
  }

  /** Records the store's edits as a revision, later than `seen`. Returns whether there were any. */
  commit(seen?: Clock): boolean {
    const { live, format, head } = this
    const before = live.refresh()
    // A reset is meant for stored state too, so it waits for that, and then leaves nothing of it.
    const wipes = (this.shown || this.detached) && live.takeReset() && !this.shown
    if (before === undefined && !wipes) return false
    let { body } = live
    if (this.detached && !wipes) {
      const state = format.decode(head.body)
      const losers = this.replay([{ before: before!, after: body, overlaps: false }], state)
      this.keepLosers(
        losers,
        () => format.wrap(head, []),
        () => format.wrap({ ...head, body }, []),
      )
      body = format.encode(state)
    }
    this.history.add({ clock: tick(head.clock, this.writer, seen), body })
    this.mayRestoreKeys = true
    return true
  }

  /**
   * Takes in `state`, which `text` holds. Text with no clock is taken to follow `previous`, the last
   * clock seen in storage, unless it is another library's. Returns its clock, and whether storage lacks something of ours.
   */
  receive(
    text: string,
    envelope: Origin,
    state: Data,
    previous: Clock | undefined,
  ): { clock: Clock; incomplete: boolean } {
    const { format } = this
    const unknown = !envelope.clock && previous
    // Another library's tab reads nothing of ours, so its text follows only its own last one.
    if (envelope.plain && previous) previous = { [UNKNOWN]: timeOf(previous, UNKNOWN) }
    // Tabs that load the same text first have to give it the same clock.
    const clock = envelope.clock ?? (previous ? tick(previous, UNKNOWN) : { [UNKNOWN]: 1 })
    this.commit(clock)

    const { head } = this
    // A key that the writer did not know of keeps our value, and is written back. That is done once
    // for each edit in any tab, or two releases that pick different keys would take turns for ever.
    const lacksKeys =
      addDefaults(state, this.live.defaults(), envelope.deleted, () => format.decode(head.body)) &&
      this.shown
    const restored = lacksKeys && (this.mayRestoreKeys || !includes(head.clock, clock))
    if (restored) this.mayRestoreKeys = false
    const origin = unknown && { clock, body: format.encode(state) }
    const losers = this.replay(this.history.missingFrom(clock), state)
    if (lacksKeys && !restored) losers.add('ours')
    this.keepLosers(
      losers,
      // In our format, so that the backup does not count as an only copy.
      () => (origin ? format.wrap(origin, envelope.deleted) : text),
      () => format.wrap(head, []),
    )

    // Other tabs know nothing of what came before such a text, so it must never be replayed.
    if (origin) this.history = new History([origin])
    this.history.add({ clock: join(head.clock, clock), body: format.encode(state) })
    this.deleted = envelope.deleted
    this.detached = true
    return { clock, incomplete: restored || !includes(clock, head.clock) }
  }

  /** The revisions that a state with `clock` lacks, after the last one that it has. */
  since(clock: Clock): Revision[] {
    return this.history.since(clock)
  }

  /** Takes in the last revisions of a tab that has closed. Returns whether they had anything new. */
  recover(revisions: Revision[]): boolean {
    const { format } = this
    const closed = new History(revisions)
    const changes = closed.missingFrom(this.head.clock)
    if (!changes.length) return false
    this.commit(closed.head.clock)
    const { head } = this
    const state = format.decode(head.body)
    const losers = this.replay(changes, state)
    this.keepLosers(
      losers,
      () => format.wrap(head, []),
      () => format.wrap(closed.head, []),
      true,
    )
    this.history.add({ clock: join(head.clock, closed.head.clock), body: format.encode(state) })
    this.detached = true
    return true
  }

  /** Brings the store up to date with what was received, unless it is not to follow. */
  show(): void {
    const { live, head } = this
    if (!this.detached) {
      // There was nothing to load.
      this.shown = true
      live.forgetFirstLists()
    }
    if (!this.behind) return
    this.unloadedBody ??= live.body
    this.shown = true
    this.detached = false
    try {
      if (head.body !== live.body) live.load(this.format.decode(head.body))
    } finally {
      // Unless a subscriber has made a newer revision.
      if (head === this.head) head.body = live.body
    }
  }

  /** Takes stored state out of the store, so that it matches the server's HTML, until `release`. */
  hold(): void {
    this.holding = true
    if (this.unloadedBody === undefined) return
    this.shown = false
    this.detached = true
    if (this.unloadedBody !== this.live.body) this.live.load(this.format.decode(this.unloadedBody))
  }

  release(): void {
    this.holding = false
    this.show()
  }

  private replay(changes: Change[], onto: Data): Set<Loser> {
    const losers = new Set<Loser>()
    for (const { before, after, overlaps } of changes) {
      const [from, to] = [this.format.decode(before), this.format.decode(after)]
      for (const loser of merge(from, to, onto, {
        overlaps,
        replaced: this.live.replacedLists(from, to),
      }))
        losers.add(loser)
      if (overlaps) losers.add('theirs')
    }
    return losers
  }

  private keepLosers(
    losers: Set<Loser>,
    theirs: () => string,
    ours: () => string,
    aloud = this.shown,
  ): void {
    for (const loser of losers) this.losses.push(loser === 'ours' ? ours() : theirs())
    if (losers.size && aloud) this.report('conflict', 'another tab changed the same data')
  }
}
