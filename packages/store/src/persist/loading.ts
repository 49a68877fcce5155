/** How long `$loaded` waits for storage to answer. */
const READ_TIMEOUT_MS = 5000
/** How long it waits for hydration, which may itself be waiting for `$loaded`. */
const HYDRATION_TIMEOUT_MS = 100

/** The promise behind `$loaded`. It waits for the first read and for hydration, but for neither without end. */
export class Loading {
  promise!: Promise<void>
  private resolve: (() => void) | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  private read = false
  private hydrating = false

  constructor() {
    this.renew()
  }

  /** Calls `onTimeout`, and stops waiting, if the first read takes too long. */
  watchRead(onTimeout: () => void): void {
    if (!this.read) this.finishAfter(READ_TIMEOUT_MS, onTimeout)
  }

  onRead(): void {
    if (this.read) return
    this.read = true
    this.update()
  }

  setHydrating(hydrating: boolean): void {
    this.hydrating = hydrating
    // Stored state is out of the store again, so whoever asks from now on has to wait for it.
    if (hydrating && this.read && !this.resolve) this.renew()
    this.update()
  }

  finish(): void {
    clearTimeout(this.timer)
    this.resolve?.()
    this.resolve = undefined
  }

  private renew(): void {
    this.promise = new Promise((resolve) => (this.resolve = resolve))
  }

  private update(): void {
    if (!this.read) return
    if (this.hydrating) this.finishAfter(HYDRATION_TIMEOUT_MS)
    else this.finish()
  }

  private finishAfter(delay: number, onTimeout?: () => void): void {
    clearTimeout(this.timer)
    this.timer = setTimeout(() => {
      onTimeout?.()
      this.finish()
    }, delay)
  }
}
