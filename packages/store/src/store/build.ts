import { asGetter, fail, isOwnBehavior, type KairoScope } from '@kairo/adapter-core'
import { type Behavior, computed } from 'kairo'
import { isProperty } from '../property.ts'
import { cloneState } from '../reactive/copy.ts'
import { type Data, isPlainObject } from '../reactive/data.ts'
import { createAction } from './actions.ts'
import type { Instance } from './instance.ts'

/** Puts a definition's state, getters and actions on its store. State that is already there stays. */
export function build(instance: Instance, scope: KairoScope): void {
  const { store, definition } = instance
  const { id, setup, options } = definition
  const expectObject = (value: unknown, source: string) =>
    isPlainObject(value)
      ? value
      : fail(`The ${source} of store "${id}" must return a plain object, at once.`)

  if (!setup) {
    instance.initialState = () =>
      cloneState(expectObject(options.state ? options.state() : {}, 'state()'))
    const initial = instance.initialState()
    const { raw } = instance.state
    for (const key of Reflect.ownKeys(initial)) {
      const own = Object.getOwnPropertyDescriptor(initial, key)!
      const isSymbol = typeof key === 'symbol'
      // Assigning would lose a getter or a setter.
      if (!('value' in own) || (isSymbol && !(key in raw))) Object.defineProperty(raw, key, own)
      if (!isSymbol && own.enumerable && key !== '__proto__') addState(instance, key, own.value)
    }
    for (const [key, getter] of Object.entries(options.getters ?? {})) {
      addGetter(
        instance,
        key,
        asGetter(
          computed(() => getter.call(store, store)),
          scope,
        ),
      )
    }
    for (const [key, action] of Object.entries(options.actions ?? {}))
      addAction(instance, key, action)
    return
  }

  const initial: Data = {}
  for (const [key, member] of Object.entries(expectObject(setup(), 'setup'))) {
    if (isProperty(member) && member.free) {
      addState(instance, key, (initial[key] = member.value))
      member.moveTo(instance.state.proxy, key)
    } else if (typeof member === 'function') {
      addAction(instance, key, member)
    } else {
      addMember(instance, key, member, scope)
    }
  }
  const kept = cloneState(initial)
  instance.initialState = () => cloneState(kept)
}

/** Adds a Behavior as a getter, and anything else as it is. */
export function addMember(
  instance: Instance,
  key: string,
  member: unknown,
  scope: KairoScope,
): void {
  if (isOwnBehavior(member)) addGetter(instance, key, asGetter(member, scope))
  else {
    if (process.env.NODE_ENV !== 'production') warnOfRef(instance, key, member)
    instance.store[key] = member
  }
}

function warnOfRef({ definition }: Instance, key: string, value: any): void {
  if (value?.__v_isRef === true)
    console.warn(
      `[kairo] "${key}" of store "${definition.id}" is a Vue ref, which this store neither unwraps nor keeps as state. Import defineStore from @kairo/store/pinia, or use state() and kairo's computed().`,
    )
}

function addState(instance: Instance, key: string, value: unknown): void {
  const { state } = instance
  const { raw } = state
  if (process.env.NODE_ENV !== 'production') warnOfRef(instance, key, value)
  if (!Object.hasOwn(raw, key)) state.set(raw, key, value)
  define(
    instance,
    key,
    'state',
    () => state.get(raw, key),
    (next) => state.set(raw, key, next),
  )
}

function addGetter(instance: Instance, key: string, getter: Behavior<unknown>): void {
  define(
    instance,
    key,
    'getter',
    () => getter.value,
    (next) => {
      if (isProperty(getter)) getter.value = next
      else fail(`"${key}" is a getter, and cannot be set. Change the state it comes from.`)
    },
  )
}

function addAction(instance: Instance, key: string, action: Function): void {
  assertUnused(instance, key)
  instance.actions[key] = action
  instance.store[key] = createAction(instance, key)
}

function define(
  instance: Instance,
  key: string,
  kind: 'state' | 'getter',
  get: () => unknown,
  set: (next: unknown) => void,
): void {
  assertUnused(instance, key)
  instance.properties.set(key, kind)
  // Getters are left out of spreads and loops, which would run them all.
  Object.defineProperty(instance.store, key, {
    get,
    set,
    enumerable: kind === 'state',
    configurable: true,
  })
}

function assertUnused({ store }: Instance, key: string): void {
  if (Object.hasOwn(store, key))
    fail(`Store "${store.$id}" has two members named "${key}". Rename one.`)
}
