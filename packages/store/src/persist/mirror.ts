import { assign, type Data, only, safeKeys, snapshot } from '../reactive/data.ts'
import { equal } from '../reactive/equal.ts'
import { reuse } from '../reactive/reuse.ts'
import type { Instance } from '../store/instance.ts'
import { fromText, toText } from './format.ts'
import type { KeyValueStorage, PersistOptions } from './options.ts'
import { rebase } from './rebase.ts'
import { runSteps, type Steps } from './steps.ts'

/**
 * Keeps a store and one key of a storage in step. Loading, saving and following another tab are
 * the same round: read, take in what is new, write what is ours. So no write is ever blind.
 */
export class Mirror {
  /** What storage held when last seen. */
  private text: string | null = null
  /** The state at that moment. Whatever differs from it has yet to be saved. */
  private saved: Data
  /** Stored text that the next write would lose. */
  private atRisk: string | undefined
  private loaded = false
  private busy = false
  private again = false

  constructor(
    private readonly instance: Instance,
    private readonly storage: KeyValueStorage,
    private readonly key: string,
    private readonly options: PersistOptions,
    private readonly events: {
      onRead(): void
      onWrite(): void
      onError(action: string, cause: unknown): void
    },
  ) {
    this.saved = this.current()
  }

  reconcile(): void {
    this.again = true
    if (!this.busy) runSteps(this.rounds())
  }

  private *rounds(): Steps {
    this.busy = true
    try {
      while (this.again) {
        this.again = false
        let action = 'read'
        try {
          yield* this.read()
          action = 'write'
          yield* this.write()
        } catch (error) {
          this.events.onError(action, error)
        }
      }
    } finally {
      this.busy = false
    }
  }

  private *read(): Steps {
    try {
      const text: string | null = (yield this.storage.getItem(this.key)) ?? null
      const follows = !this.loaded || this.options.sync !== false
      this.loaded = true
      if (text === this.text) return
      this.text = text
      this.atRisk = undefined
      const stored = text === null ? this.instance.initialState() : this.decode(text)
      if (stored && follows) this.takeIn(stored, text)
    } finally {
      this.events.onRead()
    }
  }

  private decode(text: string): Data | undefined {
    try {
      return fromText(text, this.options)
    } catch (error) {
      this.atRisk = text
      this.events.onError('use', error)
    }
  }

  private takeIn(stored: Data, text: string | null): void {
    const { instance } = this
    const theirs = { ...this.saved, ...this.picked(stored) }
    const merged = rebase(
      this.saved,
      this.current(),
      theirs,
      () => (this.atRisk = text ?? undefined),
    )
    this.saved = snapshot(theirs)
    instance.store.$patch((state: Data) => {
      assign(state, reuse(only(instance.state.raw, safeKeys(merged)), merged))
      instance.restorations++
    })
  }

  private *write(): Steps {
    const state = this.current()
    if (equal(state, this.saved)) return
    const text = toText(state, this.options)
    if (this.atRisk !== undefined) yield* this.keepCopy(this.atRisk)
    this.atRisk = undefined
    yield this.storage.setItem(this.key, text)
    this.text = text
    this.saved = state
    this.events.onWrite()
  }

  private *keepCopy(text: string): Steps {
    for (let number = 1; ; number++) {
      const key = `${this.key}:backup:${number}`
      const held = yield this.storage.getItem(key)
      if (held === text) return
      if (held === null || held === undefined) return yield this.storage.setItem(key, text)
    }
  }

  private current(): Data {
    return snapshot(this.picked(this.instance.state.raw))
  }

  private picked(state: Data): Data {
    return only(state, this.options.pick ?? safeKeys(state))
  }
}
