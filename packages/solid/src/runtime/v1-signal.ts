import type { DerivedSource, HostSignal } from '@kairo/adapter-core'
import {
  createMemo,
  createRoot,
  createSignal as createSolidSignal,
  DEV,
  onCleanup,
  onMount,
  type Setter,
} from 'solid-js'

// A count, since Solid copies the options of each signal that has any.
const OPTIONS = DEV && { internal: true }
const increment = (count: number) => count + 1

export const createSignal = (derived?: DerivedSource): HostSignal =>
  derived ? new DerivedSignal(derived) : new SourceSignal()

class SourceSignal implements HostSignal {
  declare readonly track: () => void
  declare private readonly set: Setter<number>

  constructor() {
    const signal = createSolidSignal(0, OPTIONS)
    this.track = signal[0]
    this.set = signal[1]
  }

  trigger(): void {
    this.set(increment)
  }
}

// Solid 1 unsubscribes before each re-run, so only the end of an update shows who is unread.
const unread: DerivedSignal[] = []

function releaseUnread(): void {
  for (const signal of unread.splice(0)) signal.releaseIfUnread()
}

class DerivedSignal implements HostSignal {
  private readonly written = new SourceSignal()
  private version: (() => number) | undefined
  private dispose: (() => void) | undefined
  private readers = 0

  constructor(private readonly source: DerivedSource) {}

  track(): void {
    this.version ??= createRoot((dispose) => {
      this.dispose = dispose
      return createMemo(() => (this.written.track(), this.source.version()))
    }, null as never)
    this.version()
    this.readers++
    onCleanup(this.unsubscribe)
  }

  trigger(): void {
    this.written.trigger()
  }

  releaseIfUnread(): void {
    if (this.readers) return
    this.dispose?.()
    this.version = this.dispose = undefined
    this.source.release()
  }

  private readonly unsubscribe = () => {
    if (--this.readers === 0 && unread.push(this) === 1) afterUpdate(releaseUnread, true)
  }
}

/** Calls `fn` when the running update ends. With none running: now if `urgent`, else shortly. */
export function afterUpdate(fn: () => void, urgent?: boolean): void {
  let returned = false
  createRoot((dispose) => {
    onMount(() => {
      dispose()
      if (returned || urgent) fn()
      else queueMicrotask(fn)
    })
  }, null as never)
  returned = true
}
