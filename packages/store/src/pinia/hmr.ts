import type { KairoScope } from '@kairo/adapter-core'
import { isReactive, isReadonly } from 'vue'
import { accept, type Hot, updateKeys } from '../hmr.ts'
import { snapshot } from '../reactive/copy.ts'
import type { Data } from '../reactive/data.ts'
import { entriesOf, writeEntries } from './entries.ts'
import { isStore, type PiniaInstance } from './instance.ts'

/**
 * Lets a store be edited without losing its state.
 *
 * @example
 * if (import.meta.hot) import.meta.hot.accept(acceptHMRUpdate(useCart, import.meta.hot))
 */
export function acceptHMRUpdate(useStore: { $id: string }, hot: Hot | any): (module: any) => void {
  return process.env.NODE_ENV === 'production' ? () => {} : accept(useStore, hot, buildReplaceably)
}

function buildReplaceably(instance: PiniaInstance): () => void {
  const { exposed: store, members, mutations, properties, actions, defined } = instance
  let body: KairoScope
  let defaults: Data

  function install(): void {
    body = instance.scope.createChild()
    body.isolate(() => instance.build(body))
    body.followParent()
  }

  instance.keepsDefaults = true
  install()
  defaults = instance.defaults!()

  function rebuild(): void {
    const state = mutations.state()
    const kept: Data = {}
    body.end()
    for (const key of defined.splice(0)) {
      if (properties.get(key) === 'state') {
        kept[key] = state[key]
        delete state[key]
      }
      delete store[key]
      delete actions[key]
      properties.delete(key)
    }
    try {
      instance.scope.runInApp(install)
    } catch (error) {
      // The next edit finds the state, and carries it over.
      for (const key of Object.keys(kept)) {
        state[key] = kept[key]
        defined.push(key)
        properties.set(key, 'state')
      }
      throw error
    }

    const before = defaults
    defaults = instance.defaults!()
    for (const [key, value] of Object.entries(kept)) {
      if (properties.get(key) !== 'state' || isReadonly(members[key]) || isStore(value)) continue
      updateKeys(value, before[key], snapshot(defaults[key]))
      if (isReactive(members[key])) refill(members[key], value)
      else state[key] = value
    }
  }
  return () => mutations.report(rebuild)
}

/** A setup's `reactive` object is held by its closures, so it is filled, and never replaced. */
function refill(member: any, value: any): void {
  if (member === value || Object.getPrototypeOf(member) !== Object.getPrototypeOf(value ?? 0))
    return
  if (Array.isArray(member)) Object.assign(member, value, { length: value.length })
  else writeEntries(member, entriesOf(value), (item) => item)
}
