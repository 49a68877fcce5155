import { fail } from '@kairo/adapter-core'
import { type Instance, instanceOf } from '../store/instance.ts'
import type { StorePlugin } from '../types.ts'
import { claimKey } from './claims.ts'
import { cookiesOf, onDispose } from './hydration.ts'
import { sameItems } from './merge-list.ts'
import {
  findMistake,
  type PersistenceOptions,
  type PersistOptions,
  type ReadyStorage,
} from './options.ts'
import { type Persisted, persistStore } from './persist-store.ts'
import { createReport } from './report.ts'

export const persistedParts = new WeakMap<Instance, Persisted[]>()

/**
 * The plugin that keeps stores with the `persist` option in storage. Each store can override `defaults`.
 *
 * @example
 * configureStores({ plugins: [persistence()] })
 */
export function persistence(defaults?: PersistenceOptions): StorePlugin {
  return ({ store, root, options: { persist } }) => {
    if (!persist) return { $loaded: Promise.resolve() }
    const instance = instanceOf(store)
    const parts = [persist].flat().flatMap(
      (own) =>
        start(instance, root, {
          cookies: cookiesOf(root),
          ...defaults,
          ...(own === true ? {} : own),
        }) ?? [],
    )
    persistedParts.set(instance, parts)
    Object.defineProperty(store, '$loaded', {
      get: followLoading(parts),
      enumerable: true,
      configurable: true,
    })
  }
}

function start(
  instance: Instance,
  root: object,
  options: PersistOptions & PersistenceOptions,
): Persisted | undefined {
  const id: string = instance.store.$id
  const { key: name = `kairo:${id}`, version = 0, cookies, onError = console.error } = options
  if (!Number.isSafeInteger(version))
    fail(`The persist version of store "${id}" must be a whole number.`)
  const key = typeof name === 'function' ? name(id) : name
  const report = createReport(id, key, onError)
  const mistake = findMistake(options)
  if (mistake) return void report('start', mistake)

  try {
    const onServer = typeof window === 'undefined'
    // Node has a `localStorage` too, which every request would share.
    const storage: ReadyStorage | undefined =
      options.storage ?? (onServer ? undefined : window.localStorage)
    if (!storage) return
    const place =
      storage.forRequest && (cookies || onServer) ? storage.forRequest(cookies) : storage
    if (!place) return

    const part = persistStore(instance, place, key, options, report)
    const release = claimKey(root, { storage, key, grant: part.start }, () => {
      part.stop()
      report(
        'start',
        'the key is in use in this app. Give each instance and each config its own key',
      )
    })
    onDispose(instance, () => {
      part.stop()
      release()
    })
    return part
  } catch (error) {
    report('start', error)
  }
}

/** The getter of `$loaded`. It gives the same promise for as long as it can, since a host may suspend on it. */
function followLoading(parts: Persisted[]): () => Promise<void> {
  let awaited: Promise<void>[] = []
  let all = Promise.resolve()
  return () => {
    const promises = parts.map(({ loading }) => loading.promise)
    if (!sameItems(promises, awaited)) all = Promise.all((awaited = promises)).then(() => {})
    return all
  }
}
