// A store can end while its last write is on its way, and be used again at once. The new instance
// would read the text from before that write, and save over it. So the old one leaves its text here.

/** How long a write may take to show after `setItem` has returned. */
const DEBOUNCE_MS = 1000

interface Unconfirmed {
  text: string
  expiresAt: number
}

const byStorage = new WeakMap<object, Map<string, Unconfirmed>>()

export class Handover {
  private readonly texts: Map<string, Unconfirmed>
  private own: Unconfirmed | undefined

  constructor(
    storage: object,
    private readonly key: string,
  ) {
    byStorage.set(storage, (this.texts = byStorage.get(storage) ?? new Map()))
  }

  /** What an earlier instance has left, if it may still be on its way. */
  find(): string | undefined {
    const { texts } = this
    for (const [key, { expiresAt }] of texts) if (expiresAt < Date.now()) texts.delete(key)
    return texts.get(this.key)?.text
  }

  leave(text: string): void {
    this.texts.set(this.key, (this.own = { text, expiresAt: Infinity }))
  }

  /** Called when the instance has done all that it will. */
  finish(mayStillArrive: boolean): void {
    if (this.own) this.own.expiresAt = mayStillArrive ? Date.now() + DEBOUNCE_MS : 0
  }
}
