import type { Runnable } from './runnable.ts'

/** What a cancelled task is interrupted by, and rejects with. */
export class CanceledError extends Error {
  override name = 'CanceledError'

  constructor(message = 'The task was cancelled.') {
    super(message)
  }
}

export interface CancellablePromiseLike<T> extends PromiseLike<T> {
  cancel(): void
}

/** A promise whose executor may return a function that aborts its work. */
export class CancellablePromise<T> extends Promise<T> implements Runnable<T> {
  /** Aborts the work, and rejects with a `CanceledError` unless aborting settled the promise. */
  declare readonly cancel: () => void

  constructor(
    executor: (
      resolve: (value: T | PromiseLike<T>) => void,
      reject: (reason?: any) => void,
    ) => (() => void) | void,
  ) {
    let settled = false
    let abort: (() => void) | void
    let fail: (reason: unknown) => void
    super((resolve, reject) => {
      fail = (reason) => {
        settled = true
        reject(reason)
      }
      abort = executor((value) => {
        settled = true
        resolve(value)
      }, fail)
    })
    this.cancel = () => {
      if (settled || typeof abort !== 'function') return
      settled = true
      // Whoever cancels expects the rejection, so it is not an unhandled one.
      this.catch((reason) => {
        if (!(reason instanceof CanceledError)) throw reason
      })
      try {
        abort()
      } finally {
        fail(new CanceledError())
      }
    }
  }

  *[Symbol.iterator](): Generator<this, T, any> {
    return yield this
  }
}
