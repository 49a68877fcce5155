import { fail } from '@kairo/adapter-core'
import { effect } from 'kairo'
import { type Instance, instanceOf } from '../store/instance.ts'
import type { StorePlugin } from '../types.ts'
import { Mirror } from './mirror.ts'
import type { KeyValueStorage, PersistenceOptions, PersistOptions } from './options.ts'
import { joinTabs } from './tabs.ts'

export type { KeyValueStorage, PersistenceOptions, PersistOptions }

declare module '@kairo/store' {
  interface CustomStoreOptions<S> {
    /** Needs the `persistence` plugin. */
    persist?: boolean | PersistOptions<S>
  }
  interface CustomStoreProperties {
    /** Resolves once the stored state has been read, or has failed to be. */
    readonly $loaded: Promise<void>
  }
}

/** The plugin that keeps stores with the `persist` option in storage. Each store can override `defaults`. */
export function persistence(defaults?: PersistenceOptions): StorePlugin {
  return ({ store, options: { persist } }) => ({
    $loaded: persist
      ? keep(instanceOf(store), { ...defaults, ...(persist === true ? {} : persist) })
      : Promise.resolve(),
  })
}

const ADVICE: Record<string, string> = {
  read: 'It works from memory, and tries again with its next change.',
  write: 'It works from memory, and tries again with its next change.',
  use: 'The data is left alone, and copied to a :backup key before the next write.',
}

function keep(instance: Instance, options: PersistOptions): Promise<void> {
  const { store, scope } = instance
  const { key = `kairo:${store.$id}`, version = 0, pick, onError = console.error } = options
  if (!Number.isSafeInteger(version))
    fail(`The persist version of store "${store.$id}" must be a whole number.`)

  const report = (action: string, cause: unknown) => {
    const reason = cause instanceof Error ? cause.message : String(cause)
    onError(
      new Error(
        `[kairo] Store "${store.$id}" cannot ${action} "${key}" in storage: ${reason}. ${ADVICE[action]}`,
        { cause },
      ),
    )
  }

  let storage: KeyValueStorage | undefined
  try {
    // Node has a `localStorage` too, which every request would share.
    storage = options.storage ?? (typeof window === 'undefined' ? undefined : window.localStorage)
  } catch (error) {
    report('read', error)
  }
  if (!storage) return Promise.resolve()

  let onRead!: () => void
  const loaded = new Promise<void>((resolve) => (onRead = resolve))
  let started = !instance.fromServer
  const reconcile = () => started && mirror.reconcile()
  const tabs = options.sync === false ? undefined : joinTabs(storage, key, reconcile)
  const mirror: Mirror = new Mirror(instance, storage, key, options, {
    onRead,
    onWrite: () => tabs?.announce(),
    onError: report,
  })

  store.$subscribe(
    ({ keys }: { keys: string[] }) =>
      keys.some((changed) => !pick || pick.includes(changed)) && reconcile(),
  )
  scope.onDispose(() => {
    // A write made just now has not reached the subscriber.
    reconcile()
    tabs?.close()
  })
  // The first render has to match the server's, so stored state waits until it is over.
  const start = async () => {
    await scope.root!.whenHydrated?.()
    started = !scope.disposed
    reconcile()
  }
  if (!started) effect(() => void start())
  reconcile()
  return loaded
}
