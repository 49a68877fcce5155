import { fail, getRootScope, type KairoRoot } from '@kairo/adapter-core'
import { type Definition, definitions } from '../store/base-instance.ts'
import { findStore, keyOf } from '../store/registry.ts'
import { PiniaInstance } from './instance.ts'
import { activate, findRoot, getActivePinia, toPinia } from './root.ts'
import type {
  DefineSetupStoreOptions,
  DefineStoreOptions,
  KairoOptions,
  SetupHelpers,
  SetupStoreDefinition,
  StoreDefinition,
} from './types/definition.ts'
import type {
  _ExtractActionsFromSetupStore,
  _ExtractGettersFromSetupStore,
  _ExtractStateFromSetupStore,
  _GettersTree,
  StateTree,
} from './types/members.ts'

/**
 * Defines a store as Pinia does, and returns the function that finds it.
 *
 * @example
 * const useAuth = defineStore('auth', () => {
 *   const user = ref<User | null>(null)
 *   return { user, signedIn: computed(() => !!user.value) }
 * })
 */
export function defineStore<
  Id extends string,
  S extends StateTree = {},
  G extends _GettersTree<S> = {},
  A = {},
>(
  id: Id,
  options: Omit<DefineStoreOptions<Id, S, G, A>, 'id'> & KairoOptions<NoInfer<S>>,
): StoreDefinition<Id, S, G, A>
export function defineStore<Id extends string, SS>(
  id: Id,
  setup: (helpers: SetupHelpers) => SS,
  options?: DefineSetupStoreOptions<
    Id,
    _ExtractStateFromSetupStore<SS>,
    _ExtractGettersFromSetupStore<SS>,
    _ExtractActionsFromSetupStore<SS>
  > &
    KairoOptions<_ExtractStateFromSetupStore<SS>>,
): SetupStoreDefinition<Id, SS>
export function defineStore(id: string, body: any, setupOptions = {}): unknown {
  if (typeof id !== 'string' || !body)
    fail("defineStore() takes an id, then options or a setup: defineStore('cart', { … }).")
  const [setup, options] = typeof body === 'function' ? [body, setupOptions] : [undefined, body]
  const definition: Definition = { id, setup, options, Instance: PiniaInstance }

  function useStore(root?: KairoRoot | null) {
    const active = getActivePinia()
    // @pinia/testing sets `_testing`, so that its pinia replaces one that a module has imported.
    const pinia =
      (root && !active?._testing ? toPinia(root) : (active ?? findRoot())) ??
      fail(
        `Store "${id}" was used with no active pinia. Call app.use(createPinia()) first, or pass the pinia: useStore(pinia).`,
      )
    activate(pinia)
    const store = pinia._s.get(id)
    if (store) return store
    const scope = getRootScope(pinia)
    // A store that has been deleted from `_s` is made anew.
    if (scope.provided().get(keyOf(id)) instanceof PiniaInstance) scope.unprovide(keyOf(id))
    return findStore(definition, scope).exposed
  }
  useStore.$id = id
  definitions.set(useStore, definition)
  return useStore
}
