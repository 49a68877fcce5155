import { afterWatchers, type Signal } from '@kairo/adapter-core'
import {
  batch,
  createRoot,
  createSignal as createSolidSignal,
  getListener,
  onCleanup,
  onMount,
} from 'solid-js'

const OPTIONS = { equals: false, internal: true } as const

export const isReading = (): boolean => !!getListener()

export const createSignal = (derived: boolean): Signal =>
  derived ? new DerivedSignal() : new SourceSignal()

// Solid 1 renders on each write, so the signals of one kairo write are written in one batch.
const triggered: (() => void)[] = []
const notifyEach = () => triggered.splice(0).forEach((notify) => notify())
const notifySoon = afterWatchers(() => batch(notifyEach))

function enqueue(this: () => void): void {
  if (triggered.push(this) === 1) notifySoon()
}

class SourceSignal implements Signal {
  declare readonly trigger: () => void
  declare private readonly subscribe: () => void

  constructor() {
    const [subscribe, notify] = createSolidSignal(undefined, OPTIONS)
    this.subscribe = subscribe
    this.trigger = enqueue.bind(notify)
  }

  track(): boolean {
    this.subscribe()
    return isReading()
  }
}

// It also unsubscribes before each re-run, so only the end of an update shows who is unread.
const unread: DerivedSignal[] = []

function releaseUnread(): void {
  for (const signal of unread.splice(0)) if (!signal.readers) signal.release?.()
}

class DerivedSignal extends SourceSignal {
  release: Signal['release']
  readers = 0

  private readonly unsubscribe = () => {
    if (--this.readers === 0 && unread.push(this) === 1) afterUpdate(releaseUnread, true)
  }

  override track(): boolean {
    if (!super.track()) return false
    this.readers++
    onCleanup(this.unsubscribe)
    return true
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
