import type { Recording } from '@kairo/adapter-core'
import { isServer } from '@solidjs/web'
import {
  createMemo,
  createRoot,
  DEV,
  getObserver,
  getOwner,
  isDisposed,
  NotReadyError,
  type Owner,
  runWithOwner,
  untrack as untrackWithLabel,
} from 'solid-js'
import { skipExternalSource } from './external.ts'
import { settled } from './outcome.ts'
import { asChildOf, lastSource, onOwnerCleanup, ownsAnything } from './v2-fields.ts'

export interface Root {
  owner: Owner
  dispose(): void
}

const TRANSPARENT = { transparent: true }

// In an effect's callback the development build lets nothing be made with no owner at all.
const base = DEV && !isServer ? runWithOwner(null, () => createRoot(() => getOwner())) : null

/** By way of no owner, or the development build warns when `owner` is above the running code. */
const under = <T>(owner: Owner | null, fn: () => T): T =>
  DEV ? runWithOwner(null, () => runWithOwner(owner, fn)) : runWithOwner(owner, fn)

/** Runs `fn` where what it makes ends with nothing else. */
export const unowned = <T>(fn: () => T): T => under(base, fn)

const ifAlive = (owner: Owner | null | undefined) => (owner && !isDisposed(owner) ? owner : null)

/** `false` says that the read is meant, so the development build neither warns nor throws. */
export const untrack = <T>(read: () => T): T => untrackWithLabel(read, false)

export const isPending = (error: unknown): boolean => error instanceof NotReadyError

/** The computation of the innermost recording. */
let recorder: unknown

export function isReading(): boolean {
  const observer = !isServer && getObserver()
  return !!observer && observer !== recorder
}

export const createOwner = (component?: Owner): Root =>
  under(ifAlive(component) ?? base, () =>
    createRoot((dispose) => ({ owner: getOwner()!, dispose }), TRANSPARENT),
  )

export const run = <T>(root: Root | undefined, fn: () => T): T =>
  under(ifAlive(root?.owner), () => untrack(() => allowWrites(fn)))

/**
 * The development build throws for a write under an owner, which would rule out most effects and
 * actions. It excepts the cleanup of an effect, so there `fn` is run as one.
 */
function allowWrites<T>(fn: () => T): T {
  if (!base) return fn()
  const { owner, dispose } = createOwner()
  let outcome: (() => T) | undefined
  Object.assign(owner, { _cleanup: () => (outcome = settled(fn)) })
  dispose()
  return (outcome ?? fn)()
}

export function record<T>(read: () => T, recordings: Recording[], root?: Root): T {
  if (isServer) return recordWaiting(root ? () => run(root, read) : read, recordings)
  const recording = new MemoRecording()
  const home = ifAlive(root ? root.owner : getOwner())
  const outcome = recording.start(home, root ? () => allowWrites(read) : read, !!root)
  if (recording.hasSources) recordings.push(recording)
  else recording.stop()
  return outcome()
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

class MemoRecording implements Recording {
  hasSources = false
  declare private changes: () => number
  private dispose: (() => void) | undefined
  private firstRun: (() => void) | undefined
  private onChange: (() => void) | undefined
  private runs = 0
  private failed = false

  /** Runs `read` in a memo, as if under `home`. */
  start<T>(home: Owner | null, read: () => T, isAction: boolean): () => T {
    const { owner, dispose } = createOwner()
    let outcome!: () => T
    this.dispose = dispose
    this.firstRun = () => {
      const [memo, outer] = [getOwner()!, recorder]
      const job = () => (outcome = settled(read))
      // Where Solid follows an external source, each computation begins with one.
      const before = lastSource(memo)
      recorder = memo
      if (home) asChildOf(home, memo, job)
      else job()
      recorder = outer
      this.hasSources = lastSource(memo) !== before
      // What `read` has made lasts as long as `home`, or until what it has read changes.
      if (ownsAnything(memo)) this.dispose = undefined
      this.passOn(outcome, isAction)
    }
    this.createMemo(owner)
    this.firstRun = undefined
    if (home && !this.dispose) under(home, () => onOwnerCleanup(dispose))
    return outcome
  }

  /** A memo has to share the status of what it has read, to run again when that arrives or recovers. */
  private passOn(outcome: () => unknown, isAction: boolean): void {
    try {
      outcome()
    } catch (error) {
      this.failed = !isPending(error)
      // The caller of an action may well catch its error.
      if (this.hasSources && !(isAction && this.failed)) throw error
    }
  }

  // Apart from `start`, so that the memo, which its sources hold, holds nothing of the caller's.
  private createMemo(owner: Owner): void {
    const compute = () => {
      if (!this.runs++) this.firstRun!()
      // Those who share its status hear of the change through the derived value, if that changes.
      else if (this.onChange) return (this.onChange(), 1)
      return this.runs
    }
    const options = { ...TRANSPARENT, sync: true, unobserved: () => this.onChange || this.stop() }
    skipExternalSource()
    this.changes = under(owner, () => createMemo(compute, options))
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

  trackStatus(): void {
    this.changes()
  }

  replay(): void {
    if (getObserver()) this.changes()
    else this.stop()
  }

  stop(): void {
    this.onChange = undefined
    this.dispose?.()
  }
}
