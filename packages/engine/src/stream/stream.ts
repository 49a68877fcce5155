import {
  type Action,
  type Cleanable,
  cleanUp,
  forEachSafely,
  Handler,
  type TeardownLogic,
} from '../cleanup.ts'
import { hooks } from '../graph/hooks.ts'

/** Events over time. Its producer runs only while somebody listens. */
export class EventStream<T> {
  /** @internal */ private readonly listeners = new Set<Handler<T>>()
  /** @internal */ private readonly produce: (emit: Action<T>) => TeardownLogic
  /** @internal */ private stopProducing: TeardownLogic | undefined

  constructor(produce: (emit: Action<T>) => TeardownLogic) {
    this.produce = produce
  }

  /** A stream and the function that emits on it. */
  static create<T>(): [EventStream<T>, Action<T>] {
    const events = never<T>()
    return [events, (event) => events.emit(event)]
  }

  /** Calls `callback` for each event. What it returns is cleaned up before the next, and on stopping. */
  listen(callback: (event: T) => Cleanable): TeardownLogic {
    const listener = new Handler(callback)
    if (this.listeners.add(listener).size === 1) {
      try {
        this.stopProducing = this.produce((event) => this.emit(event))
      } catch (error) {
        this.listeners.delete(listener)
        throw error
      }
    }
    return () => {
      const last = this.listeners.delete(listener) && this.listeners.size === 0
      forEachSafely([() => listener.close(), last && this.stopProducing], cleanUp)
    }
  }

  /** A stream of `project(event)`. */
  transform<R>(project: (event: T) => R): EventStream<R> {
    return new EventStream((emit) => this.listen((event) => emit(project(event))))
  }

  /** The events that pass `test`. */
  filter<R extends T>(test: (event: T) => event is R): EventStream<R>
  filter(test: (event: T) => boolean): EventStream<T>
  filter(test: (event: T) => boolean): EventStream<T> {
    return new EventStream((emit) =>
      this.listen((event) => (test(event) ? emit(event) : undefined)),
    )
  }

  /** In a task, `yield* events` waits for the next event. */
  *[Symbol.iterator](): Generator<this, T, any> {
    return yield this
  }

  /** @internal */
  private emit(event: T): void {
    const deliver = () => forEachSafely([...this.listeners], (listener) => listener.call(event))
    if (hooks.detach) hooks.detach(deliver)
    else deliver()
  }
}

/** A stream and the function that emits on it. */
export function stream<T = any>(): [EventStream<T>, Action<T>] {
  return EventStream.create()
}

/** A stream without events. */
export function never<T = never>(): EventStream<T> {
  return new EventStream(() => () => {})
}

/** The events of all `streams`. */
export function merged<Streams extends readonly EventStream<any>[]>(
  streams: Streams,
): EventStream<
  Streams[number] extends infer S ? (S extends EventStream<infer T> ? T : never) : never
> {
  return new EventStream((emit) => {
    const stops = streams.map((events) => events.listen(emit))
    return () => forEachSafely(stops, cleanUp)
  })
}

/** Whether `value` is an EventStream. */
export function isEventStream<T>(value: unknown): value is EventStream<T> {
  return value instanceof EventStream
}
