import { __current_collecting, Behavior, ComputationalBehavior } from 'kairo'
import { type Host, shared, type Signal } from '../host.ts'
import { mendDerived } from '../kairo-0.4/derived.ts'
import { isLegacy } from '../kairo-0.4/internals.ts'
import { wrapValue } from './wrap-value.ts'

/** Makes `behavior.value` a tracked read in `host`. An adapter calls this once, on import. */
export function registerHost(host: Host): void {
  installBridge()
  shared.hosts.push({ host, key: Symbol() })
}

export function installBridge(): void {
  if (shared.bridged) return
  shared.bridged = true
  if (isLegacy) mendDerived()
  // Tracking comes first, so that a view also follows a value that throws.
  wrapValue(
    Behavior,
    (read) =>
      function () {
        track(this, false)
        return read.call(this)
      },
  )
  wrapValue(
    ComputationalBehavior,
    (read) =>
      function () {
        track(this, true)
        return read.call(this)
      },
  )
}

export function track(behavior: Behavior<unknown>, derived: boolean): void {
  if (__current_collecting()) return
  const signals = behavior as unknown as Record<symbol, Signal | undefined>
  for (const { host, key } of shared.hosts) {
    let signal = signals[key]
    if (!signal) {
      if (!host.isReading()) continue
      signal = signals[key] = host.createSignal(derived)
      // A source's watcher can stay for good: it runs no user code, and holds no reader.
      if (!derived) connect(behavior, signal)
    }
    if (signal.track() && derived && !signal.release) connectUntilReleased(behavior, signal)
  }
}

function connectUntilReleased(behavior: Behavior<unknown>, signal: Signal): void {
  const stop = connect(behavior, signal)
  signal.release = () => {
    stop()
    signal.release = undefined
  }
}

// The engine's third argument asks to hear of a value that a transaction changed and changed back.
function connect(behavior: Behavior<unknown>, { trigger }: Signal): () => void {
  return (behavior.watch as (...args: unknown[]) => () => void)(trigger, trigger, true)
}

/** Whether reading a Behavior now would subscribe anything. If so, read one straight away. */
export function isTracking(): boolean {
  if (__current_collecting()) return true
  for (const { host } of shared.hosts) if (host.isReading()) return true
  return false
}
