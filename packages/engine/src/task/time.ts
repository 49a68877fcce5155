import type { Runnable } from './runnable.ts'

/** Waits for `ms`. */
export function* delay(ms: number): Runnable<void> {
  yield (resolve) => {
    const timer = setTimeout(resolve, ms)
    return () => clearTimeout(timer)
  }
}

/** Fails after `ms`. Meant for `race`. */
export function* timeout(ms: number): Runnable<never> {
  yield* delay(ms)
  throw new Error('Timeout')
}

/** Waits for the next frame, and returns its timestamp. */
export function* nextAnimationFrame(): Runnable<number> {
  return yield (resolve) => {
    const frame = requestAnimationFrame(resolve)
    return () => cancelAnimationFrame(frame)
  }
}
