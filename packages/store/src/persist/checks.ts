/** The waits, in ms, between the reads that follow a write or a failure. */
const WAITS = [50, 200, 800, 2000, 4000, 8000]
/** This many of them take a second, by when a write should have arrived. */
export const SETTLING_CHECKS = 3

/** A series of later looks at storage, ever further apart. */
export class Checks {
  /** How many of the series have been made. */
  made = WAITS.length
  private timer: ReturnType<typeof setTimeout> | undefined

  restart(): void {
    this.cancel()
    this.made = 0
  }

  /** Calls `check` when the next one is due, unless `most` have been made. */
  schedule(check: () => void, most = WAITS.length): void {
    // One that is waiting keeps its time, or other tabs' messages could put it off for ever.
    if (this.timer !== undefined || this.made >= most) return
    this.timer = setTimeout(() => {
      this.timer = undefined
      this.made++
      check()
    }, WAITS[this.made])
  }

  cancel(): void {
    clearTimeout(this.timer)
    this.timer = undefined
  }
}
