import type { Runnable } from './runnable.ts'

/** Lets at most `maxConcurrency` tasks through at a time, in the order they came. */
export class Semaphore {
  readonly maxConcurrency: number
  /** @internal */ private taken = 0
  /** @internal */ private readonly waiting = new Set<() => void>()

  constructor(maxConcurrency: number) {
    this.maxConcurrency = maxConcurrency
  }

  /** Whether `waitOne` would go straight through. */
  get free(): boolean {
    return this.taken < this.maxConcurrency
  }

  /** Waits for a place. Give it back with `release`. */
  *waitOne(): Runnable<void> {
    if (this.free) return void this.taken++
    yield (resolve) => {
      const admit = () => queueMicrotask(() => resolve(undefined))
      this.waiting.add(admit)
      return () => {
        // Cancelled between being given a place and using it.
        if (!this.waiting.delete(admit)) this.release()
      }
    }
  }

  release(): void {
    const [admit] = this.waiting
    if (admit) {
      // The place passes straight to the next in line, so that no newcomer can take it.
      this.waiting.delete(admit)
      admit()
    } else if (this.taken > 0) {
      this.taken--
    }
  }
}
