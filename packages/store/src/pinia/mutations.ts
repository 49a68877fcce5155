import { batchHostWrites, fail, runHostListener, runHostWrite } from '@kairo/adapter-core'
import { nextTick, watch, type WatchOptions } from 'vue'
import { assign, type Data } from '../reactive/data.ts'
import { initialStateOf } from './build.ts'
import type { PiniaInstance } from './instance.ts'
import { stopWithOwner } from './listeners.ts'
import { mergeState } from './merge.ts'
import { MutationType } from './types/events.ts'

type Subscriber = (mutation: object, state: Data) => void

/**
 * `$state`, `$patch`, `$reset` and `$subscribe`. A subscriber is a deep watcher, for direct writes.
 * A patch calls it at once instead, and mutes the watcher until Vue has flushed.
 */
export class Mutations {
  private readonly subscribers = new Set<Subscriber>()
  private mutedSync = true
  private mutedQueued = true
  /** The flush at the end of which queued watchers are heard again. */
  private awaited: Promise<void> | undefined

  /** Vue's records of the running patch's writes. It makes them only in development. */
  private events: unknown[] = []

  constructor(private readonly instance: PiniaInstance) {}

  readonly state = (): Data => this.instance.pinia.state.value[this.instance.definition.id]!

  readonly assign = (state: Data): void => this.patch((current: Data) => assign(current, state))

  readonly reset = (): void => {
    const { id, setup } = this.instance.definition
    if (!setup) {
      this.instance.resets++
      runHostWrite(() => this.assign(initialStateOf(this.instance)))
    } else if (process.env.NODE_ENV !== 'production')
      fail(`Store "${id}" has a setup, so it has no $reset() unless the setup returns one.`)
  }

  readonly patch = (change: Data | ((state: Data) => void)): void => {
    const isFunction = typeof change === 'function'
    const write = () => (isFunction ? change(this.state()) : mergeState(this.state(), change ?? {}))
    const { mirror, subscriptions } = this.instance
    const payload = isFunction ? undefined : change
    if (mirror) subscriptions!.around(() => this.report(() => mirror.patch(write), payload))
    else this.report(write, payload)
  }

  /** Runs `write` as one mutation. */
  report(write: () => void, payload?: Data): void {
    runHostWrite(() => this.writeAndTell(write, payload))
  }

  private writeAndTell(write: () => void, payload?: Data): void {
    const events = (this.events = [])
    this.mutedSync = this.mutedQueued = true
    try {
      batchHostWrites(write)
    } finally {
      this.mutedSync = false
      this.unmuteAfterFlush()
    }
    if (!this.subscribers.size) return
    const storeId = this.instance.definition.id
    const mutation = payload
      ? { type: MutationType.patchObject, payload, storeId, events }
      : { type: MutationType.patchFunction, storeId, events }
    const state = this.state()
    for (const subscriber of this.subscribers) runHostListener(() => subscriber(mutation, state))
  }

  readonly subscribe = (
    subscriber: Subscriber,
    options: WatchOptions & { detached?: boolean } = {},
  ): (() => void) => {
    const { effects, definition } = this.instance
    if (this.subscribers.has(subscriber)) {
      if (process.env.NODE_ENV !== 'production')
        console.warn(
          `[kairo] This function subscribes to store "${definition.id}" already, and is not added again.`,
        )
      return () => {}
    }
    let events: unknown
    const onChange = (state: Data) => {
      if (options.flush === 'sync' ? this.mutedSync : this.mutedQueued) return
      const mutation = { storeId: definition.id, type: MutationType.direct, events }
      runHostWrite(() => runHostListener(() => subscriber(mutation, state)))
    }
    this.subscribers.add(subscriber)
    const watchOptions: WatchOptions = {
      deep: true,
      onTrigger: (event) => (this.mutedSync ? this.events.push(event) : (events = event)),
      ...options,
    }
    const stopWatching = effects.run(() => watch(this.state, onChange, watchOptions))
    let stopped = false
    const stop = () => {
      if (stopped) return
      stopped = true
      this.subscribers.delete(subscriber)
      stopWatching?.()
    }
    if (!options.detached) stopWithOwner(stop)
    return stop
  }

  /** What is written while the store is being made is no mutation. */
  start(): void {
    this.mutedSync = this.mutedQueued = false
  }

  clear(): void {
    this.subscribers.clear()
  }

  private unmuteAfterFlush(): void {
    const flush = nextTick()
    if (flush === this.awaited) return
    this.awaited = flush
    void flush.then(() => {
      if (flush !== this.awaited) return
      this.awaited = undefined
      this.mutedQueued = false
    })
  }
}
