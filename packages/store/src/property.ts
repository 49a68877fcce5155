import { asGetter } from '@kairo/adapter-core'
import { Behavior, type Cleanable, computed } from 'kairo'
import type { Data } from './reactive/data.ts'

/** One property of a reactive object or of a store, as a Behavior. */
export class Property<T> extends Behavior<T> {
  /** Whether it holds its own value, as it does until a store takes it in. */
  free = false

  constructor(
    private holder: Data,
    private key: string,
  ) {
    super(undefined as T)
  }

  override get value(): T {
    return this.holder[this.key]
  }

  override set value(next: T) {
    this.holder[this.key] = next
  }

  override watch(
    callback: (value: T) => Cleanable,
    onError?: (error: unknown) => void,
  ): () => void {
    return this.derived().watch(callback, onError)
  }

  override subscribe(next: (value: T) => void): ReturnType<Behavior<T>['subscribe']> {
    return this.derived().subscribe(next)
  }

  moveTo(holder: Data, key: string): void {
    const old = this.holder
    this.holder = holder
    this.key = key
    this.free = false
    // Whoever has read it so far reads again, from its new place.
    delete old.value
  }

  private derived(): Behavior<T> {
    return asGetter(computed(() => this.value))
  }
}

/** Not `instanceof`, which would keep the class in a bundle that makes none. */
export const isProperty = (value: unknown): value is Property<unknown> =>
  value instanceof Behavior && 'moveTo' in value
