import { detach, onCurrentDispose } from '@kairo/adapter-core'
import { callEach } from '../call-each.ts'
import { afterWrite, batch, type Tracker } from '../reactive/tracker.ts'
import { watchKeys } from '../reactive/watch-keys.ts'
import type { Mutation, SubscribeOptions } from '../types.ts'

interface Subscriber {
  callback(mutation: Mutation, state: any): void
  sync: boolean
  /** The keys written directly since it was last called. */
  keys: Set<string>
}

/** Returns a function that calls `stop` once. Unless detached, the end of its owner calls it too. */
export function untilOwnerEnds(detached: boolean | undefined, stop?: () => void): () => void {
  const stopOnce = () => {
    const pending = stop
    stop = undefined
    pending?.()
  }
  if (!detached) onCurrentDispose(stopOnce)
  return stopOnce
}

/** A store's `$subscribe`. Until somebody subscribes, it costs a write nothing. */
export class Subscriptions {
  private readonly subscribers = new Set<Subscriber>()
  /** Told when the outermost patch begins, and when it ends, before any subscriber is. */
  onPatch: ((phase: 'begin' | 'end') => void) | undefined
  /** Runs a whole patch, with the subscribers and watchers that it calls. */
  around = (patch: () => void): void => patch()
  private stopWatching: (() => void) | undefined
  /** The keys that the running patch has changed. */
  private readonly patched = new Set<string>()
  private patching = 0
  private scheduled = false

  constructor(
    private readonly storeId: string,
    private readonly state: Tracker,
  ) {}

  add(callback: Subscriber['callback'], options?: SubscribeOptions): () => void {
    this.stopWatching ??= watchKeys(this.state, (key) => this.changed(key))
    const subscriber = { callback, sync: options?.flush === 'sync', keys: new Set<string>() }
    this.subscribers.add(subscriber)
    return untilOwnerEnds(options?.detached, () => {
      if (this.subscribers.delete(subscriber) && !this.subscribers.size) this.clear()
    })
  }

  /** Runs `change` as one mutation. If it throws, subscribers still hear of what it changed. */
  patch(change: () => void, payload?: object, transact: (fn: () => void) => void = batch): void {
    const type = payload ? 'patch object' : 'patch function'
    const run = () => {
      // A patch inside a patch is part of it.
      if (!this.patching++) this.onPatch?.('begin')
      try {
        change()
      } finally {
        if (!--this.patching) this.endPatch(type, payload)
      }
    }
    this.around(() => transact(run))
  }

  /** Keeps subscribers from hearing of any change until the result is called. */
  hold(): () => void {
    this.patching++
    return () => {
      if (!--this.patching && this.patched.size) this.endPatch('patch function', undefined)
    }
  }

  clear(): void {
    this.subscribers.clear()
    this.stopWatching?.()
    this.stopWatching = undefined
  }

  private endPatch(type: string, payload: object | undefined): void {
    this.onPatch?.('end')
    if (!this.subscribers.size && !this.patched.size) return
    const keys = [...this.patched]
    this.patched.clear()
    callEach(this.subscribers, (subscriber) =>
      this.call(subscriber, { type, payload, keys: [...keys] }),
    )
  }

  private changed(key: string): void {
    if (this.patching) return void this.patched.add(key)
    for (const { keys, sync } of this.subscribers) {
      keys.add(key)
      if (sync) afterWrite.add(this.flushSync)
    }
    if (this.scheduled) return
    this.scheduled = true
    void Promise.resolve().then(() => {
      this.scheduled = false
      this.flush(false)
    })
  }

  private readonly flushSync = () => this.flush(true)

  private flush(syncOnly: boolean): void {
    callEach(this.subscribers, (subscriber) => {
      if (!subscriber.keys.size || (syncOnly && !subscriber.sync)) return
      const keys = [...subscriber.keys]
      subscriber.keys.clear()
      this.call(subscriber, { type: 'direct', keys })
    })
  }

  private call(subscriber: Subscriber, details: object): void {
    if (!this.subscribers.has(subscriber)) return
    const mutation = { storeId: this.storeId, ...details } as Mutation
    detach(() => subscriber.callback(mutation, this.state.proxy))
  }
}
