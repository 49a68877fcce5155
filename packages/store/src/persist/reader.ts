import type { Data } from '../reactive/data.ts'
import { type Clock, includes } from './clock.ts'
import { addDefaults } from './defaults.ts'
import type { Format, Origin } from './format.ts'
import { merge } from './merge.ts'
import type { Replica } from './replica.ts'
import type { Report } from './report.ts'
import type { Steps } from './steps.ts'

/**
 * What a text turned out to be.
 * - `current`: it is all that the replica has, which may have taken it in.
 * - `incomplete`: it lacks something, and has to be written over.
 * - `migrated`: the same, since it was of an older version.
 * - `stale`: it is an earlier text, which a write on its way may yet replace.
 * - `ignored`: there is none, or it cannot be used.
 */
export type Verdict = 'current' | 'incomplete' | 'migrated' | 'stale' | 'ignored'

/** Tells who wrote the text in storage and how new it is, and hands the replica what is news. */
export class Reader {
  /** What storage held when last read. */
  text: string | null | undefined
  /** The clock last seen there, once anything has been read. */
  clock: Clock | undefined
  /** Whether the text cannot be used, or not stored again whole, and so has to be backed up before it is overwritten. */
  needsBackup = false
  /** Whether a newer release has written. From then on this tab leaves storage alone. */
  superseded = false
  /** The last text with no clock that was dealt with. */
  private unclocked: string | undefined

  constructor(
    private readonly replica: Replica,
    private readonly format: Format,
    private readonly report: Report,
  ) {}

  /** Notes that storage holds this tab's own latest text. */
  recognize(text: string): void {
    this.text = text
    this.clock = this.replica.head.clock
    this.needsBackup = false
  }

  /** `announced` says that a writer who sets no clock may have written just now. */
  *read(text: string | null, announced: boolean): Steps<Verdict> {
    this.needsBackup = false
    let verdict: Verdict = 'ignored'
    if (text !== null) verdict = yield* this.judge(text, announced)
    // Storage that has lost the key looks the same as one that was cleared, but for the browser's event.
    else if (announced && this.clock)
      verdict = this.take(
        '',
        { clock: undefined, deleted: [], plain: false },
        this.replica.defaults(),
      )
    this.text = text
    this.clock ??= {}
    return verdict
  }

  /** Takes in a text that is on its way to storage. Returns whether it had anything new. */
  *anticipate(text: string): Steps<boolean> {
    const { replica, format } = this
    const envelope = format.open(text)
    if (envelope.newer || includes(replica.head.clock, envelope.clock!)) return false
    replica.receive(text, envelope, yield* format.upgrade(envelope), this.clock)
    return true
  }

  private *judge(text: string, announced: boolean): Steps<Verdict> {
    const { replica, format, report } = this
    const envelope = format.open(text)
    const { clock, newer, plain } = envelope
    const older = envelope.version < format.version
    const ours = replica.head.clock
    const isFirst = includes({}, this.clock ?? {})

    if (clock && !newer && includes(ours, clock) && (older || !includes(clock, ours))) {
      this.clock = clock
      return 'stale'
    }
    if (text === this.unclocked && (older || !announced)) return 'stale'
    // A tab on 1.0 writes its own old state over a version that it cannot read.
    if (!clock && older && !plain && !newer && !isFirst) {
      replica.losses.push((this.unclocked = text))
      report('conflict', 'a tab on an older release wrote over it')
      return 'incomplete'
    }

    let state: Data
    try {
      state = yield* format.upgrade(envelope)
      if (envelope.enclosed) state = yield* this.rejoin(envelope.enclosed, state)
    } catch (error) {
      this.needsBackup = true
      this.superseded = newer
      report(newer ? 'newer' : 'use', error)
      return 'ignored'
    }
    this.needsBackup = !clock && format.isTooDeep(state)
    // Only on loading: a tab of the release that stores it would put it back each time.
    const mustPurge = !this.clock && format.withoutOmitted(text) !== text
    const verdict = this.take(text, envelope, state)
    if (!clock) this.unclocked = text
    // A tab that still runs that library would fill every backup with its writes.
    if (plain && isFirst) replica.losses.push(text)
    if (older) return 'migrated'
    return plain || mustPurge ? 'incomplete' : verdict
  }

  /** The state of `enclosed`, with the work of a library that could not read it and began from the defaults. */
  private *rejoin(enclosed: string, work: Data): Steps<Data> {
    const { replica, format } = this
    const envelope = format.open(enclosed)
    const state = yield* format.upgrade(envelope)
    addDefaults(state, replica.defaults(), envelope.deleted)
    addDefaults(work, replica.defaults(), [])
    if (merge(replica.defaults(), work, state).size) {
      replica.losses.push(enclosed)
      this.report('conflict', 'another library changed the same data')
    }
    return state
  }

  private take(text: string, envelope: Origin, state: Data): Verdict {
    const { clock, incomplete } = this.replica.receive(text, envelope, state, this.clock)
    this.clock = clock
    return incomplete ? 'incomplete' : 'current'
  }
}
