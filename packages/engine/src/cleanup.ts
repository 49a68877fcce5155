export type Action<T> = (payload: T) => void
export type TeardownLogic = () => void

export interface Disposable {
  dispose(): void
}

export interface Unsubscribable {
  unsubscribe(): void
}

/** What an effect, watcher or listener may return to have its work undone. */
export type Cleanable = TeardownLogic | Disposable | Unsubscribable | { cancel(): void } | void

/** Undoes `work`. Callbacks return all sorts of things by accident, so the rest is ignored. */
export function cleanUp(work: unknown): void {
  if (typeof work === 'function') return work()
  const handle = work as Partial<Record<'cancel' | 'unsubscribe' | 'dispose', unknown>> | undefined
  const end = handle?.cancel ?? handle?.unsubscribe ?? handle?.dispose
  if (typeof end === 'function') end.call(work)
}

/** Throws one error as it is, and several as an `AggregateError`. */
export function rethrow(errors: unknown[]): never {
  throw errors.length === 1
    ? errors[0]
    : new AggregateError(errors, '[kairo] Several callbacks threw.')
}

/** Visits every item even if some visits throw, then throws what they threw. */
export function forEachSafely<T>(items: Iterable<T>, visit: (item: T) => void): void {
  let errors: unknown[] | undefined
  for (const item of items) {
    try {
      visit(item)
    } catch (error) {
      ;(errors ??= []).push(error)
    }
  }
  if (errors) rethrow(errors)
}

/** A callback whose last result is cleaned up before its next call and when it is closed. */
export class Handler<T> {
  closed = false
  private work: unknown = undefined

  constructor(private readonly callback: (value: T) => unknown) {}

  call(value: T): void {
    try {
      if (this.work !== undefined) this.undo()
    } finally {
      const { callback } = this
      if (!this.closed) this.work = callback(value)
      // The callback may have closed its own handler.
      if (this.closed) this.undo()
    }
  }

  close(): void {
    this.closed = true
    this.undo()
  }

  private undo(): void {
    const { work } = this
    this.work = undefined
    cleanUp(work)
  }
}
