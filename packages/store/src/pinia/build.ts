import { asGetter, fail, isOwnBehavior, type KairoScope } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import { computed, isReactive, isRef, reactive, type Ref, toRaw, toRef, unref } from 'vue'
import { isProperty } from '../property.ts'
import { snapshot } from '../reactive/copy.ts'
import { assign, type Data, safeKeys } from '../reactive/data.ts'
import { followSolid } from './getters.ts'
import { hydrate } from './hydration.ts'
import { isStore, type PiniaInstance } from './instance.ts'
import { activate } from './root.ts'

export const isComputed = (value: unknown): value is Ref => isRef(value) && 'effect' in value

/** Puts a definition's state, getters and actions on its store, then runs Pinia's plugins. */
export function buildMembers(instance: PiniaInstance, scope: KairoScope): void {
  const { pinia, definition, mutations } = instance
  const states = pinia.state.value
  const { id } = definition

  const existed = Object.hasOwn(toRaw(states), id)
  const given = existed && !instance.built ? states[id] : undefined
  try {
    if (definition.setup) buildSetupStore(instance, scope, given)
    else buildOptionStore(instance, scope, given)
  } catch (error) {
    if (!existed) delete states[id]
    throw error
  }
  if (instance.built) return
  instance.built = true
  instance.applyPlugins()
  if (given && !definition.setup) (definition.options as Data).hydrate?.(mutations.state(), given)
  mutations.start()
}

/** A new copy of an option store's state. */
export function initialStateOf({ definition }: PiniaInstance): Data {
  return definition.options.state?.() ?? {}
}

function buildOptionStore(
  instance: PiniaInstance,
  scope: KairoScope,
  given: Data | undefined,
): void {
  const { pinia, definition, exposed: store } = instance
  const { id, options } = definition
  if (given) instance.defaults = () => snapshot(reactive(initialStateOf(instance)))
  else {
    const initial = initialStateOf(instance)
    const defaults = instance.keepsDefaults && snapshot(reactive(initial))
    if (defaults) instance.defaults = () => defaults
    if (instance.built) assign(pinia.state.value[id]!, toRaw(initial))
    else pinia.state.value[id] = initial
  }

  const state = pinia.state.value[id]!
  const raw = toRaw(state)
  for (const key of safeKeys(raw)) {
    // On a rebuild, the state that plugins have added is there already.
    if (instance.built && Object.hasOwn(instance.members, key)) continue
    add(instance, key, isRef(raw[key]) ? raw[key] : toRef(state, key), 'state')
  }
  for (const [key, action] of Object.entries(options.actions ?? {}))
    addAction(instance, key, action)
  for (const [key, getter] of Object.entries(options.getters ?? {})) {
    if (process.env.NODE_ENV !== 'production' && key in raw)
      console.warn(`[kairo] Store "${id}" has state and a getter named "${key}". Rename one.`)
    const read = () => getter.call(store, store)
    const value = computed(() => (activate(pinia), scope.run(read)))
    add(instance, key, followSolid(value, scope), 'getter')
  }
}

function buildSetupStore(
  instance: PiniaInstance,
  scope: KairoScope,
  given: Data | undefined,
): void {
  const { pinia, definition, calls } = instance
  const { id } = definition
  pinia.state.value[id] ??= {}
  const state = pinia.state.value[id]!
  const members: unknown = (definition.setup as Function)({ action: calls.wrap })
  if (members instanceof Promise)
    fail(`The setup of store "${id}" is async. Return its members at once, and load in an action.`)

  const defaults: Data = {}
  const keepsDefaults = given || instance.keepsDefaults
  for (const [key, member] of Object.entries(members ?? {})) {
    if (typeof member === 'function') addAction(instance, key, member)
    else if (isComputed(member)) add(instance, key, followSolid(member, scope), 'getter')
    else if (isRef(member) || isReactive(member)) {
      if (keepsDefaults && !isStore(member)) defaults[key] = snapshot(unref(member))
      if (given) hydrate(member, given[key])
      add(instance, key, member, 'state')
      state[key] = member
    } else if (isOwnBehavior(member)) add(instance, key, behaviorToRef(member, scope), 'getter')
    else add(instance, key, member)
  }
  if (keepsDefaults) instance.defaults = () => defaults
}

export function behaviorToRef(behavior: Behavior<unknown>, scope?: KairoScope): Readonly<Ref> {
  const get = () => behavior.value
  asGetter(behavior, scope)
  return isProperty(behavior)
    ? computed({ get, set: (value) => (behavior.value = value) })
    : computed(get)
}

function addAction(instance: PiniaInstance, key: string, action: Function): void {
  instance.actions[key] = action
  add(instance, key, instance.calls.adopt(action, key))
}

function add(
  instance: PiniaInstance,
  key: string,
  member: unknown,
  kind?: 'state' | 'getter',
): void {
  if (kind) instance.properties.set(key, kind)
  instance.defined.push(key)
  // Only a store that is being rebuilt has readers to tell.
  if (instance.built) instance.exposed[key] = member
  instance.members[key] = member
}
