import type { Recording } from '@kairo/adapter-core'
import { effectScope, ReactiveEffect } from 'vue'
import { activeSubscriber, hasDependencies, trackDependenciesOf } from './internals.ts'

/** An effect that stands in for the running one, and only notes what is read. */
class Recorder extends ReactiveEffect implements Recording {
  private onChange: ((error?: unknown) => void) | undefined

  listen(onChange: () => void): void {
    const check = () => this.check()
    this.onChange = onChange
    // 3.5 has a `trigger` that calls the scheduler. 3.6 calls `notify` instead.
    Object.assign(this, 'trigger' in this ? { scheduler: check } : { notify: check })
  }

  check(): void {
    let dirty
    try {
      dirty = this.dirty
    } catch (error) {
      // A computed throws once, and then gives its old value.
      return this.onChange?.(error)
    }
    if (dirty) this.onChange?.()
  }

  replay(): void {
    trackDependenciesOf(this)
    this.stop()
  }
}

const nothing = () => {}

/** Recorders that have read nothing, and can be used again. */
const idle: Recorder[] = []

export function isReading(): boolean {
  const subscriber = activeSubscriber()
  return subscriber !== undefined && !(subscriber instanceof Recorder)
}

// Made in a scope of its own, or the running component would stop it.
const createRecorder = () => effectScope(true).run(() => new Recorder(nothing))!

export function record<T>(read: () => T, recordings?: Recording[]): T {
  const recorder = idle.pop() ?? createRecorder()
  recorder.fn = read
  try {
    return recorder.run()
  } finally {
    recorder.fn = nothing
    if (!hasDependencies(recorder)) idle.push(recorder)
    else if (recordings) recordings.push(recorder)
    else recorder.stop()
  }
}

/** Inside `record`: a test of whether it has read anything. */
export const probe = (): (() => boolean) =>
  hasDependencies.bind(undefined, activeSubscriber() as Recorder)

export const untrack = <T>(read: () => T): T => (activeSubscriber() ? record(read) : read())
