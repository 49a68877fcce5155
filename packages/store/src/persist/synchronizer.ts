import type { Backups } from './backups.ts'
import { Checks, SETTLING_CHECKS } from './checks.ts'
import type { Handover } from './handover.ts'
import type { Revision } from './history.ts'
import type { Journal } from './journal.ts'
import type { ReadyStorage } from './options.ts'
import type { Reader } from './reader.ts'
import type { Replica } from './replica.ts'
import type { Problem, Report } from './report.ts'
import { runSteps, type Steps } from './steps.ts'

/** How many texts may wait to be backed up. More would only replace one another. */
const MOST_LOSSES = 3
/** How often a write is put off for a fresher read. A busy tab must not put it off for ever. */
const MOST_REREADS = 2

export interface Connection {
  storage: ReadyStorage
  key: string
  /** Whether a write is in storage, for every reader, as soon as it has returned. */
  reliable: boolean
  backups: Backups
  journal: Journal | undefined
  handover: Handover
  report: Report
  onRead(): void
  /** Tells the other tabs to look. */
  announce(): void
}

/**
 * Keeps a replica and one key of a storage in step. Loading, saving and following another tab are
 * the same round: read, take in what is newer, write what storage lacks, and read that back.
 */
export class Synchronizer {
  /** `stored`: storage was seen to hold the replica. `due`: it must be written. `sent`: it has been. */
  private status: 'stored' | 'due' | 'sent' = 'stored'
  private sent: { text: string; revision: Revision; atCheck: number } | undefined
  private readonly checks = new Checks()
  /** What the next round has to attend to. */
  private readonly pending = { round: false, edits: false, journal: true, unclockedWriter: false }
  /** Whether storage may have changed since this round read it. */
  private isReadOutdated = false
  /** Whether a round is under way, or it is not yet open. */
  private busy = true
  /** Whether it is trying again after a failure that has been reported. */
  private retrying = false
  private closed = false

  constructor(
    private readonly replica: Replica,
    private readonly reader: Reader,
    private readonly connection: Connection,
  ) {}

  /** Loads. In a page it looks again later, since the last write of the page before may be on its way. */
  open(inPage: boolean): void {
    if (inPage) this.checks.restart()
    this.busy = false
    this.run()
  }

  /** Records the store's edits, to be written in the next round. */
  record(): void {
    this.pending.edits = false
    try {
      if (!this.replica.commit(this.reader.clock)) return
      this.status = 'due'
      this.retrying = false
    } catch (error) {
      this.connection.report('write', error)
    }
  }

  /** Saves the store's edits, if it has any. */
  save(): void {
    if (this.busy) this.pending.edits = true
    else this.record()
    if (this.busy || this.status === 'due') this.run()
  }

  /** Saves for the last time. A closing page gets no answer from async storage, so it cannot read first. */
  saveNow(): void {
    const { replica, reader, connection } = this
    const { storage, key, journal } = connection
    this.save()
    if (this.pending.edits) this.record()
    if (this.status === 'stored' || reader.superseded) return
    if (journal) runSteps(this.attempt('write', journal.write(replica.since(reader.clock ?? {}))))
    else if (this.busy && reader.clock && !reader.needsBackup) {
      const steps = this.send((text) => storage.setItem(key, text))
      runSteps(this.attempt('write', steps))
    }
    connection.announce()
  }

  /** Looks for another writer's text. `unclocked` says that the writer may be one that sets no clock. */
  pull(unclocked: boolean): void {
    this.pending.unclockedWriter ||= unclocked
    this.pending.journal = this.isReadOutdated = true
    // What this tab reads may lag behind what it was told.
    if (this.status === 'stored') this.checks.restart()
    this.run()
  }

  close(): void {
    this.closed = true
    this.checks.cancel()
    this.save()
    if (this.busy && this.reader.clock) this.record()
    this.handOver()
    if (!this.busy) this.finish()
  }

  private finish(): void {
    const { handover, reliable } = this.connection
    handover.finish(this.status === 'sent' && !reliable)
  }

  private handOver(): void {
    const { reader, replica, connection } = this
    if (this.closed && this.status !== 'stored' && reader.clock && !reader.superseded)
      connection.handover.leave(replica.text())
  }

  private run(): void {
    this.pending.round = true
    if (!this.busy) runSteps(this.rounds())
  }

  private *rounds(): Steps {
    const { pending, reader, connection } = this
    const { losses } = this.replica
    let succeeded = true
    let rereads = 0
    this.busy = true
    while (pending.round && !reader.superseded) {
      pending.round = this.isReadOutdated = false
      succeeded = yield* this.attempt('read', this.read())
      connection.onRead()
      if (pending.edits) this.record()
      this.handOver()
      if (succeeded && this.status === 'due' && !reader.superseded) {
        if (this.isReadOutdated && rereads++ < MOST_REREADS) pending.round = true
        else {
          rereads = 0
          succeeded = yield* this.attempt('write', this.write())
        }
      }
      // Only once the state is stored, so that a backup never takes the room that it needs.
      while (this.status === 'stored' && losses.length) {
        this.retrying = false
        yield* this.attempt('backup', connection.backups.add(losses.shift()!))
      }
      losses.splice(0, losses.length - MOST_LOSSES)
    }
    this.busy = false
    if (this.closed) this.finish()
    else if (!reader.superseded) this.scheduleCheck(succeeded)
  }

  private *attempt(problem: Problem, steps: Steps): Steps<boolean> {
    try {
      yield* steps
      return true
    } catch (error) {
      if (this.retrying) return false
      this.checks.restart()
      this.connection.report(problem, error)
      return false
    }
  }

  private scheduleCheck(succeeded: boolean): void {
    const { reliable, journal } = this.connection
    const check = () => {
      this.pending.journal = true
      this.retrying ||= !succeeded
      this.run()
    }
    if (!succeeded || this.status !== 'stored') return this.checks.schedule(check)
    this.retrying = false
    // A write that was read back can be overtaken by an earlier one, and a journal entry can come after its message.
    this.checks.schedule(check, reliable ? Number(!!journal) : SETTLING_CHECKS)
  }

  private *read(): Steps {
    const { pending, replica, reader, checks, connection } = this
    const { unclockedWriter } = pending
    pending.unclockedWriter = false
    const text: string | null = (yield connection.storage.getItem(connection.key)) ?? null

    const changed = text !== reader.text
    // It arrived late, so the tabs that looked when it was announced found nothing.
    if (changed && checks.made && reader.clock) connection.announce()
    const wasStored = this.status === 'stored'
    if (text === this.sent?.text && this.sent.revision === replica.head) {
      reader.recognize(text)
      this.status = 'stored'
    } else if (changed) {
      const verdict = yield* reader.read(text, unclockedWriter)
      if (verdict === 'current') this.status = 'stored'
      if (verdict === 'incomplete' || verdict === 'migrated')
        [this.status, this.retrying] = ['due', false]
      // A migration can take long, and a tab on the older version goes on saving meanwhile.
      if (verdict === 'migrated') this.isReadOutdated = true
      if (verdict === 'stale' && (wasStored || connection.reliable)) this.status = 'due'
    }
    if (this.status === 'stored' && !wasStored) checks.restart()

    try {
      const unconfirmed = connection.handover.find()
      if (unconfirmed && (yield* reader.anticipate(unconfirmed))) this.status = 'due'
      yield* this.readJournal()
    } finally {
      // Edits made while storage was answering come first, or loading would undo them.
      if (replica.behind) this.record()
      replica.show()
    }

    const isOverdue =
      this.status === 'sent' && checks.made >= SETTLING_CHECKS && checks.made > this.sent!.atCheck
    if (!isOverdue || reader.superseded) return
    if (!this.retrying) connection.report('write', 'storage did not keep it. It may be too large')
    this.retrying = true
    this.status = 'due'
  }

  private *readJournal(): Steps {
    const { pending } = this
    const { journal } = this.connection
    if (!journal || this.reader.needsBackup) return
    if (this.status === 'stored') yield* journal.clean()
    // Not in a round that only saves, where it could hold up a closing page's own entry.
    if (pending.journal) yield* journal.recover(() => (this.status = 'due'))
    pending.journal &&= pending.round
  }

  private *write(): Steps {
    const { storage, key, backups } = this.connection
    const expected = this.reader.text ?? null
    if (this.reader.needsBackup) yield* backups.add(expected!, true)
    yield* this.send((text) =>
      storage.compareAndSet
        ? storage.compareAndSet(key, expected, text)
        : storage.setItem(key, text),
    )
    this.pending.round = true
  }

  private *send(put: (text: string) => unknown): Steps {
    const { replica, checks, connection } = this
    if (!this.retrying) checks.restart()
    const sent = (this.sent = {
      text: replica.text(),
      revision: replica.head,
      atCheck: checks.made,
    })
    yield* connection.backups.makeRoomFor(() => put(sent.text))
    if (sent.revision === replica.head) this.status = 'sent'
    connection.announce()
  }
}
