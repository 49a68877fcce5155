import type { Link } from 'alien-signals/system'
import type { Cleanable, TeardownLogic, Unsubscribable } from '../cleanup.ts'
import { collecting, readUnsettled, track, untrack } from '../graph/evaluate.ts'
import { hooks } from '../graph/hooks.ts'
import { clock, Flag, type Subscription } from '../graph/node.ts'
import { Observer } from '../graph/observe.ts'
import { Watcher } from '../graph/watch.ts'
import { confirm, inTransaction } from '../graph/write.ts'
import { Symbol_observable } from '../observable.ts'
import { swapScope } from '../scope/current.ts'

/** A value that changes over time. Make one with `mutable`, `computed` or `constant`. */
export class Behavior<T> {
  /** @internal For `@kairo/adapter-core`, which imports only what kairo 0.4.0 exports too. */
  static readonly __engine = { hooks, Observer, inTransaction, swapScope }

  // Declared, not defined: field initializers shared with a subclass make creation twice as slow.
  /** @internal */ declare flags: number
  /** @internal */ declare subs: Link | undefined
  /** @internal */ declare subsTail: Link | undefined
  /** @internal */ declare current: T
  /** @internal */ declare before: T | undefined
  /** @internal */ declare changedAt: number
  /** @internal The adapters'. Adding it later would give Behaviors too many shapes to be fast. */
  declare __subscription: Subscription | undefined

  constructor(initial: T) {
    this.flags = Flag.Mutable
    this.subs = undefined
    this.subsTail = undefined
    this.current = initial
    this.before = undefined
    this.changedAt = 0
    this.__subscription = undefined
  }

  /** The current value. A derived value or a view that reads it follows it. */
  get value(): T {
    hooks.read?.(this, false)
    if (collecting !== undefined) {
      if (this.flags & Flag.Dirty) confirm(this)
      track(this)
    }
    return this.current
  }

  /** A Behavior of `project(value)`. */
  map<R>(project: (value: T) => R): Behavior<R> {
    return new ComputationalBehavior(() => project(this.value))
  }

  /** Follows whichever Behavior `choose` picks for the current value. */
  switch<R>(choose: (value: T) => Behavior<R>): Behavior<R> {
    return new ComputationalBehavior(() => untrack(choose, this.value).value)
  }

  /**
   * Calls `callback` after each change. What it returns is cleaned up before the next call and on
   * stopping. If a derived value throws, `onError` gets the error; without it, the writer does.
   */
  watch(callback: (value: T) => Cleanable, onError?: (error: unknown) => void): TeardownLogic {
    const watcher = new Watcher(this, callback, onError)
    return watcher.stop.bind(watcher)
  }

  /** Calls `next` now and after each change, as observables and Svelte stores do. */
  subscribe(next: (value: T) => void): TeardownLogic & Unsubscribable {
    const stop = this.watch((value) => void next(value))
    try {
      next(untrack(() => this.value))
    } catch (error) {
      stop()
      throw error
    }
    return Object.assign(stop, { unsubscribe: stop })
  }

  /** @internal */
  [Symbol_observable](): this {
    return this
  }
}

/** The class of derived Behaviors. */
export class ComputationalBehavior<T> extends Behavior<T> {
  /** @internal */ declare deps: Link | undefined
  /** @internal */ declare depsTail: Link | undefined
  /** @internal */ declare derive: (previous: T) => T
  /** @internal */ declare error: unknown
  /** @internal */ declare parkedAt: number
  /** @internal The adapters'. */ declare __follower: unknown

  constructor(derive: (previous: T) => T, initial?: T) {
    super(initial as T)
    this.flags = Flag.Mutable | Flag.Dirty
    this.changedAt = ++clock.now
    this.deps = undefined
    this.depsTail = undefined
    this.derive = derive
    this.error = undefined
    this.parkedAt = 0
    this.__follower = undefined
  }

  override get value(): T {
    hooks.read?.(this, true)
    if (this.flags !== Flag.Mutable) return readUnsettled(this)
    track(this)
    return this.current
  }
}

/** Whether `value` is a Behavior. */
export function isBehavior<T>(value: unknown): value is Behavior<T> {
  return value instanceof Behavior
}
