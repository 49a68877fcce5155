import { fail } from '@kairo/adapter-core'
import { instanceOf } from '../store/instance.ts'
import type { StorePlugin } from '../types.ts'
import { keepHistory } from './steps.ts'

export interface UndoOptions<S = any> {
  /** How many steps are kept. The default is 100. */
  limit?: number
  /** The keys that are undone. The default is all. */
  pick?: readonly (keyof S & string)[]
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

/** The plugin that gives stores with the `undo` option `$undo`, `$redo`, `$canUndo` and `$canRedo`. */
export function undoRedo(defaults?: Pick<UndoOptions, 'limit'>): StorePlugin {
  return ({ store, options: { undo } }) => {
    if (!undo) {
      const refuse = () =>
        fail(`Store "${store.$id}" keeps no history. Add undo: true to its options.`)
      return { $undo: refuse, $redo: refuse, $canUndo: false, $canRedo: false }
    }
    const { limit = 100, pick }: UndoOptions = { ...defaults, ...(undo === true ? {} : undo) }
    if (!(limit >= 0))
      fail(`The undo limit of store "${store.$id}" is ${limit}. Give a number from 0 up.`)
    return keepHistory(instanceOf(store), limit, (key) => !pick || pick.includes(key as string))
  }
}
