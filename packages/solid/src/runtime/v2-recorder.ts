import type { Recording } from '@kairo/adapter-core'
import { isServer } from '@solidjs/web'
import {
  createMemo,
  getObserver,
  getOwner,
  NotReadyError,
  type Owner,
  runWithOwner,
} from 'solid-js'
import { skipExternalSource } from './external.ts'
import {
  asChildOf,
  emptyRoot,
  handOver,
  lastSource,
  onOwnerCleanup,
  ownsAnything,
} from './v2-fields.ts'
import {
  allowWrites,
  createOwner,
  ifAlive,
  isPending,
  type Root,
  run,
  under,
  untrack,
} from './v2-owner.ts'

const OPTIONS = { transparent: true, sync: true }

/** The computation of the innermost recording. */
let recorder: unknown

/** Recordings that have read nothing and made nothing, and can be used again. */
const idle: MemoRecording[] = []

export function isReading(): boolean {
  const observer = !isServer && getObserver()
  return !!observer && observer !== recorder
}

export function record<T>(read: () => T, recordings: Recording[], root?: Root): T {
  if (isServer) return recordWaiting(root ? (run<T>).bind(null, root, read) : read, recordings)
  const home = ifAlive(root ? root.owner : getOwner())
  const recording = idle.pop() ?? new MemoRecording()
  return recording.start(
    { read, home, isAction: !!root, threw: false, outcome: null },
    recordings,
  ) as T
}

/** On the server nothing changes, except that a value which was loading arrives. */
function recordWaiting<T>(read: () => T, recordings: Recording[]): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof NotReadyError) {
      const listen = (onChange: () => void) =>
        Promise.allSettled([error.source]).then(() => onChange())
      recordings.push({ listen, check() {}, replay() {}, stop() {} })
    }
    throw error
  }
}

/** The first run of a recording's memo. */
interface Job {
  read(this: void): unknown
  /** The owner that `read` is to seem to run under. */
  home: Owner | null
  isAction: boolean
  threw: boolean
  outcome: unknown
}

function perform(job: Job): void {
  try {
    job.outcome = job.isAction ? allowWrites(job.read) : job.read()
  } catch (error) {
    job.threw = true
    job.outcome = error
  }
}

class MemoRecording implements Recording {
  private readonly root = createOwner()
  declare private changes: () => number
  /** Set only while it runs, so that the memo, which its sources hold, holds nothing of the caller's. */
  private job: Job | undefined
  private onChange: (() => void) | undefined
  private runs = 0
  private hasSources = false
  private ownsAnything = false
  private failed = false
  /** Whether the error began in `read`, and not in a source of Solid's. */
  private failedByItself = false

  start(job: Job, recordings: Recording[]): unknown {
    this.job = job
    skipExternalSource()
    this.changes = under(this.root.owner, this.createMemo)
    this.job = undefined

    // What a getter has made lasts as long as `home`, or until what it has read changes.
    if (this.ownsAnything && job.home) this.endWith(job.home)
    if (this.hasSources) recordings.push(this)
    else if (!this.ownsAnything) this.recycle()
    if (job.threw) throw job.outcome
    return job.outcome
  }

  private endWith(home: Owner): void {
    under(home, () => onOwnerCleanup(this.root.dispose))
  }

  private recycle(): void {
    emptyRoot(this.root.owner)
    this.runs = 0
    idle.push(this)
  }

  // An action's recording is handed to its caller, and ends when that has left.
  private readonly createMemo = () =>
    createMemo(
      this.compute,
      this.job!.isAction ? { ...OPTIONS, unobserved: this.release } : OPTIONS,
    )

  private readonly release = () => this.onChange || this.stop()

  private readonly compute = () => {
    if (!this.runs++) this.runJob(this.job!)
    // Those who share its status hear of the change through the derived value, if that changes.
    else if (this.onChange) return (this.onChange(), 1)
    return this.runs
  }

  private runJob(job: Job): void {
    const memo = getOwner()!
    const outer = recorder
    // Where Solid follows an external source, each computation begins with one.
    const before = lastSource(memo)
    recorder = memo
    if (job.home) asChildOf(job.home, memo, perform.bind(null, job))
    else perform(job)
    recorder = outer
    this.hasSources = lastSource(memo) !== before
    // What an action has made must not end when the memo runs again.
    if (job.isAction && job.home && ownsAnything(memo)) handOver(memo, createOwner(job.home).owner)
    this.ownsAnything = ownsAnything(memo)
    this.failed = job.threw && !isPending(job.outcome)
    // Solid wraps a source's error in one that names the source.
    this.failedByItself = this.failed && !('source' in Object(job.outcome))
    // A memo has to share the status of what it has read, to run again when that arrives or
    // recovers. But the caller of an action may well catch its error.
    if (job.threw && this.hasSources && !(job.isAction && this.failed)) throw job.outcome
  }

  listen(onChange: () => void): void {
    this.onChange = onChange
  }

  // When a source fails, Solid marks the memo as failed without running it.
  check(): void {
    try {
      if (!this.failed) runWithOwner(null, () => untrack(this.changes))
    } catch (error) {
      if (!isPending(error)) this.onChange?.()
    }
  }

  // Solid would pass an error to readers at once, even to those that the same write removes. Unless it
  // is a source's, they meet it when they read the value.
  trackStatus(): void {
    if (!this.failedByItself) this.changes()
  }

  replay(): void {
    if (getObserver()) this.changes()
    else this.stop()
  }

  stop(): void {
    this.onChange = undefined
    if (!this.ownsAnything) this.root.dispose()
  }
}
