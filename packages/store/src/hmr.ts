import { batch, type KairoScope } from '@kairo/adapter-core'
import { mutable } from 'kairo'
import { type Data, isData, isPlainObject, safeKeys } from './reactive/data.ts'
import { type Definition, definitions } from './store/base-instance.ts'
import type { Instance } from './store/instance.ts'

/** The part of `import.meta.hot` that is used. */
export interface Hot {
  data: Record<string, any>
  invalidate(message?: string): void
}

/** What lives on from one version of a store's module to the next. */
interface Lineage {
  /** Every version, since importers go on holding the one they first got. */
  versions: Set<Definition>
  rebuilds: Set<() => void>
}

/**
 * Lets a store be edited without losing its state.
 *
 * @example
 * if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCart, import.meta.hot))
 */
export function acceptHMRUpdate(
  useStore: { $id: string },
  hot: Hot,
): (module: object | undefined) => void {
  return process.env.NODE_ENV === 'production' ? () => {} : accept(useStore, hot, buildReplaceably)
}

/** `build` builds a store, and returns the function that builds it again from its new definition. */
export function accept(
  useStore: { $id: string },
  hot: Hot,
  build: (instance: any) => () => void,
): (module: object | undefined) => void {
  const lineage: Lineage = (hot.data[`kairo.store:${useStore.$id}`] ??= {
    versions: new Set(),
    rebuilds: new Set(),
  })
  const join = (definition: Definition) => {
    lineage.versions.add(definition)
    definition.build = (instance) => {
      const rebuild = build(instance)
      lineage.rebuilds.add(rebuild)
      instance.scope.onDispose(() => lineage.rebuilds.delete(rebuild))
    }
  }
  const first = definitions.get(useStore)!
  const isTooLate = first.wasUsed && !first.build
  join(first)

  return (module) => {
    // Vite passes nothing when the new version failed to load.
    if (!module) return
    // A store that was made before this call cannot be rebuilt, and new importers would still find it.
    if (isTooLate) return globalThis.location ? location.reload() : hot.invalidate()
    const next = Object.values(module)
      .map((value) => definitions.get(value))
      .find((found) => found?.id === useStore.$id)
    if (!next) return hot.invalidate(`The store "${useStore.$id}" was renamed, or is not exported.`)
    join(next)
    for (const version of lineage.versions) Object.assign(version, next)
    lineage.rebuilds.forEach((rebuild) => rebuild())
  }
}

function buildReplaceably(instance: Instance): () => void {
  const { store, properties, actions } = instance
  const [version, setVersion] = mutable(0)
  let body: KairoScope
  let members: string[]

  const install = () => {
    const before = Object.getOwnPropertyNames(store)
    body = instance.scope.createChild()
    try {
      body.isolate(() => instance.build(body))
    } finally {
      members = Object.getOwnPropertyNames(store).filter((key) => !before.includes(key))
    }
    body.followParent()
    // Readers of the old getters have to come back for the new ones.
    for (const key of members) {
      const { get } = Object.getOwnPropertyDescriptor(store, key)!
      if (get) Object.defineProperty(store, key, { get: () => (void version.value, get()) })
    }
  }

  const rebuild = () =>
    batch(() => {
      body.end()
      for (const key of members) {
        delete store[key]
        delete actions[key]
        properties.delete(key)
      }
      instance.scope.runInApp(install)
      const before = defaults
      defaults = instance.initialState()
      updateKeys(instance.state.proxy, before, instance.initialState())
      setVersion((count) => count + 1)
    })

  install()
  let defaults = instance.initialState()
  return rebuild
}

/** Adds the keys that are new in `defaults`, and drops those that only `before` had, at any depth. */
export function updateKeys(
  target: unknown,
  before: unknown,
  defaults: unknown,
  seen = new Set<Data>(),
): void {
  if (!isPlainObject(target) || !isData(target) || !isPlainObject(defaults) || seen.has(defaults))
    return
  seen.add(defaults)
  const old = isPlainObject(before) ? before : {}
  for (const key of safeKeys(old)) if (!Object.hasOwn(defaults, key)) delete target[key]
  for (const key of safeKeys(defaults)) {
    if (Object.hasOwn(target, key)) updateKeys(target[key], old[key], defaults[key], seen)
    else if (!Object.hasOwn(old, key)) target[key] = defaults[key]
  }
}
