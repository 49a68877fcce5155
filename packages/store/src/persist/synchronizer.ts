import type { Data } from '../reactive/data.ts'
import type { Backups } from './backups.ts'
import { type Clock, includes } from './clock.ts'
import type { Format } from './format.ts'
import type { Revision } from './history.ts'
import type { Journal } from './journal.ts'
import type { ReadyStorage } from './options.ts'
import type { Replica } from './replica.ts'
import type { Problem, Report } from './report.ts'
import { runSteps, type Steps } from './steps.ts'

/** The waits, in ms, between the reads that check on a write. */
const CHECKS = [50, 200, 800, 2000, 4000, 8000]
/** A write that is not there after this many checks is reported and made again. */
const PATIENCE = 3

export interface Connection {
  storage: ReadyStorage
  key: string
  /** Whether a write is in storage, for every reader, as soon as it has returned. */
  reliable: boolean
  format: Format
  backups: Backups
  journal: Journal | undefined
  report: Report
  defaults(): Data
  onRead(): void
  onWrite(): void
}

/**
 * Keeps a replica and one key of a storage in step. Loading, saving and following another tab are
 * the same round: read, take in what is newer, write what storage lacks, and read that back.
 */
export class Synchronizer {
  /** What storage held when last read. */
  private text: string | null | undefined
  /** Its clock, once anything has been read. */
  private clock: Clock | undefined
  /** The last text with no clock that was taken in. */
  private unclocked: string | undefined
  private sent: { text: string; revision: Revision } | undefined
  /** `stored`: storage was seen to hold the replica. `due`: it must be written. `sent`: it has been. */
  private status: 'stored' | 'due' | 'sent' = 'stored'
  /** Whether the stored text cannot be used, and has to be backed up before it is overwritten. */
  private unusable = false
  /** Whether a newer release has written. From then on this tab leaves storage alone. */
  private superseded = false
  private edited = false
  /** Whether a writer that sets no clock may have written since the last read. */
  private announced = false
  /** Whether to look for journal entries. Saving does not, so that a closing page's own entry need not wait. */
  private journalDue = true
  /** Whether a round is under way, or it is not yet open. */
  private busy = true
  private again = false
  private closed = false
  private checks = CHECKS.length
  /** The check at which an unseen write was last made again. */
  private overdue: number | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  /** Whether this is a retry, whose failure has been reported already. */
  private retrying = false

  constructor(
    private readonly replica: Replica,
    private readonly connection: Connection,
  ) {}

  /** Loads. In a page, it looks again later, since the last write of the page before may be on its way. */
  open(inPage: boolean): void {
    if (inPage) this.checks = 0
    this.busy = false
    this.run()
  }

  /** Saves the store's edits, if it has any. */
  save(): void {
    this.edited = true
    if (!this.busy) this.record()
    if (this.busy || this.status === 'due') this.run()
  }

  /** Looks for another writer's text. `unclocked` says that the writer may be one that sets no clock. */
  pull(unclocked = false): void {
    this.announced ||= unclocked
    this.journalDue = true
    // What this tab reads may lag behind what it was told.
    if (this.status === 'stored') this.checks = 0
    this.run()
  }

  /** Saves for the last time. A closing page gets no answer from async storage, so it writes without reading. */
  saveNow(): void {
    const { storage, key, journal } = this.connection
    this.save()
    if (!this.busy) return
    this.record()
    if (this.status === 'stored' || this.superseded) return
    if (journal)
      runSteps(this.attempt('write', journal.write(this.replica.since(this.clock ?? {}))))
    else if (this.clock && !this.unusable)
      runSteps(
        this.attempt(
          'write',
          this.send((text) => storage.setItem(key, text)),
        ),
      )
    this.connection.onWrite()
  }

  close(): void {
    this.closed = true
    clearTimeout(this.timer)
    this.save()
  }

  /** Records the store's edits, to be written in the next round. */
  record(): void {
    this.edited = false
    try {
      if (!this.replica.commit(this.clock)) return
      this.status = 'due'
      this.retrying = false
    } catch (error) {
      this.connection.report('write', error)
    }
  }

  private run(): void {
    this.again = true
    if (!this.busy && !this.superseded) runSteps(this.rounds())
  }

  private *rounds(): Steps {
    this.busy = true
    let succeeded = true
    while (this.again && !this.superseded) {
      this.again = false
      succeeded = yield* this.attempt('read', this.read())
      this.connection.onRead()
      if (this.edited) this.record()
      if (succeeded && this.status === 'due' && !this.superseded)
        succeeded = yield* this.attempt('write', this.write())
      // After the write, so that a backup never takes the room that the state needs.
      while (this.status === 'stored' && this.replica.losses.length) {
        this.retrying = false
        yield* this.attempt('backup', this.connection.backups.add(this.replica.losses.shift()!))
      }
      this.replica.losses.splice(0, this.replica.losses.length - 3)
    }
    this.busy = false
    this.scheduleCheck(succeeded)
  }

  private *attempt(problem: Problem, steps: Steps): Steps<boolean> {
    try {
      yield* steps
      return true
    } catch (error) {
      if (this.retrying) return false
      this.checks = 0
      this.connection.report(problem, error)
      return false
    }
  }

  private scheduleCheck(succeeded: boolean): void {
    const settled = succeeded && this.status === 'stored'
    // A write that was read back can be overtaken by an earlier one, and a journal entry can come after its message.
    const { reliable, journal } = this.connection
    const wanted = settled ? (reliable ? (journal ? 1 : 0) : PATIENCE) : CHECKS.length
    if (settled) this.retrying = false
    clearTimeout(this.timer)
    if (this.closed || this.superseded || this.checks >= wanted) return
    this.timer = setTimeout(() => {
      this.checks++
      this.journalDue = true
      this.retrying ||= !succeeded
      this.run()
    }, CHECKS[this.checks])
  }

  private *read(): Steps {
    const { storage, key, journal, report } = this.connection
    const { announced } = this
    this.announced = false
    const text: string | null = (yield storage.getItem(key)) ?? null

    if (text === this.sent?.text && this.sent.revision === this.replica.head) {
      this.clock = this.sent.revision.clock
      this.unusable = false
      this.confirm()
    } else if (text !== this.text) yield* this.receive(text, announced)
    this.text = text
    try {
      if (journal && !this.unusable) {
        if (this.status === 'stored') yield* journal.clean()
        if (this.journalDue) yield* journal.recover(() => (this.status = 'due'))
        this.journalDue = this.again && this.journalDue
      }
    } finally {
      // Edits made while storage was answering come first, or loading would undo them.
      if (this.replica.behind) this.record()
      this.replica.show()
    }

    const isOverdue =
      this.status === 'sent' && this.checks >= PATIENCE && this.overdue !== this.checks
    if (!isOverdue || this.superseded) return
    if (!this.retrying) report('write', 'storage did not keep it. It may be too large')
    this.overdue = this.checks
    this.retrying = true
    this.status = 'due'
  }

  private confirm(): void {
    if (this.status === 'stored') return
    // Tabs that looked when it was first announced found nothing.
    if (this.checks) this.connection.onWrite()
    this.status = 'stored'
    this.checks = 0
    this.overdue = undefined
  }

  private *receive(text: string | null, announced: boolean): Steps {
    const { replica, connection } = this
    const { format, report } = connection
    const take = (envelope: { clock: Clock | undefined; deleted: string[][] }, state: Data) => {
      const { clock, incomplete } = replica.receive(text!, envelope, state, this.clock)
      this.clock = clock
      this.status = incomplete ? 'due' : 'stored'
      this.retrying = false
    }
    this.unusable = false

    if (text === null) {
      // Storage that has lost the key looks the same as a cleared one, but for the browser's event.
      if (announced && this.clock) take({ clock: undefined, deleted: [] }, connection.defaults())
      this.clock ??= {}
      return
    }

    const envelope = format.open(text)
    const { clock, newer, plain } = envelope
    const older = envelope.version < format.version
    const { head } = replica
    const stale = clock
      ? includes(head.clock, clock) && (older || !includes(clock, head.clock))
      : text === this.unclocked && (older || !announced)
    // A tab on 1.0 writes its own old state over a version that it cannot read.
    const overwritten =
      !clock && older && !plain && !stale && !!this.clock && Object.keys(this.clock).length > 0
    if (!newer && (stale || overwritten)) {
      if (overwritten) {
        replica.losses.push((this.unclocked = text))
        report('conflict', 'a tab on an older release wrote over it')
      }
      if (clock) this.clock = clock
      if (this.status === 'stored' || overwritten) this.status = 'due'
      return
    }

    let state: Data
    try {
      state = yield* format.upgrade(envelope)
    } catch (error) {
      this.unusable = true
      this.superseded = newer
      this.clock ??= {}
      return report(newer ? 'newer' : 'use', error)
    }
    take(envelope, state)
    if (!clock) this.unclocked = text
    if (plain) replica.losses.push(text)
    if (older || plain) this.status = 'due'
  }

  private *write(): Steps {
    const { storage, key, backups } = this.connection
    const expected = this.text ?? null
    if (this.unusable) yield* backups.add(expected!, true)
    yield* this.send((text) =>
      storage.compareAndSet
        ? storage.compareAndSet(key, expected, text)
        : storage.setItem(key, text),
    )
    this.again = true
  }

  private *send(put: (text: string) => unknown): Steps {
    const { replica, connection } = this
    const sent = (this.sent = { text: replica.text(), revision: replica.head })
    yield* connection.backups.makeRoomFor(() => put(sent.text))
    if (sent.revision === replica.head) this.status = 'sent'
    if (!this.retrying) [this.checks, this.overdue] = [0, undefined]
    connection.onWrite()
  }
}
