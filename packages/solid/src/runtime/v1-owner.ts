import type { Recording } from '@kairo/adapter-core'
import {
  batch,
  createMemo,
  createRoot,
  getListener,
  getOwner,
  onCleanup,
  type Owner,
  runWithOwner,
  untrack,
} from 'solid-js'
import { isServer } from 'solid-js/web'
import { skipExternalSource } from './external.ts'
import { settled } from './outcome.ts'

export interface Root {
  owner: Owner
  dispose(): void
}

/** The computation of the innermost recording. */
let recorder: unknown

export function isReading(): boolean {
  const listener = getListener()
  return !!listener && listener !== recorder
}

/** Whether a computation has read anything that can make it run again. */
export const hasSources = (owner: Owner): boolean => !!countSources(owner)

const countSources = (owner: Owner) => (owner as { sources?: unknown[] }).sources?.length

export const createOwner = (component?: Owner): Root =>
  createRoot((dispose) => ({ owner: getOwner()!, dispose }), (component ?? null) as never)

// Errors are carried out by hand, since Solid 1 would hand them to whichever boundary is nearby.
export const run = <T>(root: Root | undefined, fn: () => T): T =>
  (batch(() => runWithOwner(root?.owner ?? null, () => settled(fn))) ?? nothing)() as T

/** What is left of a call whose update has failed, and has been handed to a boundary. */
const nothing = () => undefined

export function record<T>(read: () => T, recordings: Recording[], root?: Root): T {
  if (isServer) return root ? run(root, read) : read()
  const home = root?.owner ?? getOwner()
  const recording = new MemoRecording()
  let outcome: (() => T) | undefined
  const start = () => recording.start(home, () => (outcome = settled(read)))
  if (root ? batch(start) : start()) recordings.push(recording)
  // With scheduling enabled, a memo made in a transition waits for its turn.
  return (outcome ?? read)()
}

class MemoRecording implements Recording {
  declare stop: () => void
  declare private changes: () => number
  private job: (() => void) | undefined
  private onChange: (() => void) | undefined

  /** Runs `job` as if under `home`, and tells whether it read anything. */
  start(home: Owner | null, job: () => void): boolean {
    let found = false
    this.job = job
    createRoot((dispose) => {
      this.stop = dispose
      skipExternalSource()
      this.changes = createMemo((runs) => {
        if (runs) this.onChange?.()
        else found = this.runJob(home)
        return runs + 1
      }, 0)
    }, null as never)
    this.job = undefined
    if (!found) this.stop()
    home = null
    return found
  }

  private runJob(home: Owner | null): boolean {
    const memo = getOwner()!
    // Where Solid follows an external source, each computation begins with one.
    const before = countSources(memo)
    const outer = recorder
    memo.context = home?.context
    recorder = memo
    this.job?.()
    recorder = outer
    // What the job made belongs to `home`, and must not end when the memo runs again.
    for (const child of memo.owned ?? []) child.owner = home
    if (home && memo.owned) (home.owned ??= []).push(...memo.owned)
    if (home && memo.cleanups) (home.cleanups ??= []).push(...memo.cleanups)
    memo.context = memo.owned = memo.cleanups = null
    return countSources(memo) !== before
  }

  listen(onChange: () => void): void {
    this.onChange = onChange
  }

  // Reading a memo that is out of date runs it.
  check(): void {
    untrack(this.changes)
  }

  replay(): void {
    if (!getListener()) return this.stop()
    this.changes()
    onCleanup(this.stop)
  }
}
