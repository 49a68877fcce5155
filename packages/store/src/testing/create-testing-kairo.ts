import { createKairo, fail, type KairoRoot } from '@kairo/adapter-core'
import { configureStores } from '../configure.ts'
import { snapshot } from '../reactive/copy.ts'
import type { Data } from '../reactive/data.ts'
import type { StorePlugin } from '../types.ts'
import { warnOfMisspelling } from './misspelling.ts'
import { makeGettersOverridable } from './override-getter.ts'

/** Makes a spy that calls `implementation`, as `vi.fn` and `jest.fn` do. */
export type CreateSpy = (implementation: (...args: any[]) => any) => (...args: any[]) => any

export interface TestingOptions {
  /** By store id, what to merge into the store's state when it is made. */
  initialState?: Record<string, object>
  /** The actions that do nothing: all, those named, or those that pass a test. By default, none. */
  stubActions?: boolean | readonly string[] | ((action: string, store: { $id: string }) => boolean)
  /** Wraps every action. The default is `vi.fn` or `jest.fn`, if either is a global. */
  createSpy?: CreateSpy
  /** They see the initial state, and the real actions. */
  plugins?: readonly StorePlugin[]
  /** Runs in the root, to provide what the stores inject. */
  globalSetup?: () => unknown
}

/**
 * Makes a root for a test, whose stores start from given state and have spies for actions.
 *
 * @example
 * const root = createTestingKairo({
 *   initialState: { cart: { items: [book] } },
 *   stubActions: ['checkOut'],
 *   createSpy: vi.fn,
 * })
 */
export function createTestingKairo(options: TestingOptions = {}): KairoRoot {
  const { initialState = {}, plugins = [], globalSetup } = options
  return createKairo(() => {
    configureStores({
      plugins: [
        startFrom(initialState),
        ...plugins,
        replaceActions(options),
        makeGettersOverridable,
      ],
    })
    globalSetup?.()
  })
}

function startFrom(states: Record<string, object>): StorePlugin {
  return ({ store }) => {
    if (!Object.hasOwn(states, store.$id)) return
    const state: Data = snapshot(states[store.$id]!)
    for (const key of Object.keys(state))
      if (!(key in store.$state))
        fail(
          `initialState has "${key}" for store "${store.$id}", which has no such state. For a getter, use overrideGetter().`,
        )
    store.$patch(state)
  }
}

function replaceActions({
  stubActions = false,
  createSpy = globalSpy(),
}: TestingOptions): StorePlugin {
  const isStubbed = (name: string, store: { $id: string }) =>
    typeof stubActions === 'function'
      ? stubActions(name, store)
      : typeof stubActions === 'boolean'
        ? stubActions
        : stubActions.includes(name)

  return ({ store, options: { actions } }) => {
    if (Array.isArray(stubActions)) warnOfMisspelling(stubActions, Object.keys(actions), store.$id)
    for (const [name, action] of Object.entries(actions)) {
      // A caller may well go on with `.then`.
      const stub = isAsync(action) ? async () => {} : () => {}
      const implementation = isStubbed(name, store) ? stub : store[name]
      store[name] = createSpy ? createSpy(implementation) : implementation
    }
  }
}

const isAsync = (fn: Function) => fn.constructor.name === 'AsyncFunction'

function globalSpy(): CreateSpy | undefined {
  const { vi, jest } = globalThis as Data
  return (vi ?? jest)?.fn
}
