import { fail, onCurrentDispose } from '@kairo/adapter-core'
import { findTracker } from '../reactive/lookup.ts'
import { instanceOf } from '../store/instance.ts'
import type { PluginContext, StorePlugin } from '../types.ts'
import { keepHistory } from './steps.ts'

export interface UndoOptions<S = any> {
  /** How many steps are kept. The default is 100. */
  limit?: number
  /** The keys that are undone. The default is all. */
  pick?: readonly (keyof S & string)[]
  /** The keys that are not undone. */
  omit?: readonly (keyof S & string)[]
}

declare module '@kairo/store' {
  interface CustomStoreOptions<S> {
    /** Needs the `undoRedo` plugin. */
    undo?: boolean | UndoOptions<S>
  }
  interface CustomStoreProperties {
    $undo(): void
    $redo(): void
    readonly $canUndo: boolean
    readonly $canRedo: boolean
  }
}

type Store = PluginContext['store']

const storesByRoot = new WeakMap<object, Set<Store>>()

/** The plugin that gives stores with the `undo` option `$undo`, `$redo`, `$canUndo` and `$canRedo`. */
export function undoRedo(defaults?: Pick<UndoOptions, 'limit'>): StorePlugin {
  return ({ store, root, options: { undo } }) => {
    const stores = storesByRoot.get(root) ?? new Set()
    storesByRoot.set(root, stores.add(store))
    onCurrentDispose(() => stores.delete(store))
    if (!undo) {
      const refuse = () =>
        fail(`Store "${store.$id}" keeps no history. Add undo: true to its options.`)
      return { $undo: refuse, $redo: refuse, $canUndo: false, $canRedo: false }
    }
    const options: UndoOptions = { ...defaults, ...(undo === true ? {} : undo) }
    const { limit = 100, pick, omit } = options
    if (process.env.NODE_ENV !== 'production') warnOfIdleOptions(store, options)
    if (!(limit >= 0))
      fail(`The undo limit of store "${store.$id}" is ${limit}. Give a number from 0 up.`)
    return keepHistory(instanceOf(store), {
      limit,
      picks: (key) => (!pick || pick.includes(key as string)) && !omit?.includes(key as string),
      neighbours: () =>
        [...stores].flatMap((other) => (other !== store && findTracker(other.$state)) || []),
    })
  }
}

function warnOfIdleOptions(store: Store, options: UndoOptions): void {
  const warn = (text: string) =>
    console.warn(`[kairo] Undo in store "${store.$id}" ignores ${text}.`)
  const { limit: _, pick, omit, ...unknown } = options
  for (const name of Object.keys(unknown)) warn(`"${name}". The options are limit, pick and omit`)
  for (const path of [pick ?? [], omit ?? []].flat())
    if (String(path).includes('.') && !(path in store.$state))
      warn(`the path "${path}". Name a top-level key, such as "${path.split('.')[0]}"`)
}
