import type { EventStream } from '../stream/stream.ts'
import type { Runnable } from './runnable.ts'

export interface ReadableChannel<T> {
  /** Waits until there is an event to take, or the channel closes. */
  hasNext(): Runnable<boolean>
  /** Takes the next event. Fails if the channel closes first. */
  next(): Runnable<T>
}

/** Named by kairo 0.4.0, which gives it no members. */
export type WriteableChannel<_T> = object

/** Buffers the events of `from` for one task to take, until `until` emits. */
export function readEvents<T, End>(streams: {
  from: EventStream<T>
  until: EventStream<End>
}): ReadableChannel<T> & { dispose(): void } {
  const buffer: T[] = []
  const stops: (() => void)[] = []
  let closed = false
  let wake: (() => void) | undefined

  function dispose(): void {
    closed = true
    for (const stop of stops.splice(0)) stop()
    wake?.()
  }

  function* hasNext(): Runnable<boolean> {
    if (wake)
      throw new Error(
        '[kairo] Two tasks are waiting on one channel. Give each its own readEvents().',
      )
    if (!closed && buffer.length === 0) {
      try {
        yield (resolve) => void (wake = () => resolve(undefined))
      } finally {
        wake = undefined
      }
    }
    return !closed
  }

  function* next(): Runnable<T> {
    if (yield* hasNext()) return buffer.shift()!
    throw new Error('Closed')
  }

  stops.push(
    streams.until.listen(dispose),
    streams.from.listen((event) => {
      buffer.push(event)
      wake?.()
    }),
  )
  if (closed) dispose()
  return { hasNext, next, dispose }
}
