import { fail } from '@kairo/adapter-core'
import { mutable } from 'kairo'
import { type Data, only, snapshot } from './reactive/data.ts'
import { equal } from './reactive/equal.ts'
import { reuse } from './reactive/reuse.ts'
import { instanceOf } from './store/instance.ts'
import type { PluginContext, StorePlugin } from './types.ts'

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
    if (undo) return keepHistory(store, { ...defaults, ...(undo === true ? {} : undo) })
    const refuse = () =>
      fail(`Store "${store.$id}" keeps no history. Add undo: true to its options.`)
    return { $undo: refuse, $redo: refuse, $canUndo: false, $canRedo: false }
  }
}

/** The keys of one step, and the values they had on its other side. A key without one was absent. */
interface Step {
  keys: string[]
  values: Data
}

function keepHistory(store: PluginContext['store'], { limit = 100, pick }: UndoOptions) {
  if (!(limit >= 0))
    fail(`The undo limit of store "${store.$id}" is ${limit}. Give a number from 0 up.`)
  const instance = instanceOf(store)
  const { raw } = instance.state
  const past: Step[] = []
  const future: Step[] = []
  /** A copy of the state as of the last step. */
  const present = snapshot(only(raw, pick ?? Object.keys(raw)))
  const touched = new Set<string>()
  const [canUndo, setCanUndo] = mutable(false)
  const [canRedo, setCanRedo] = mutable(false)
  let runningActions = 0
  let travelling = false
  let { restorations } = instance

  function publish(): void {
    setCanUndo(past.length > 0 || (touched.size > 0 && limit > 0))
    setCanRedo(future.length > 0 && touched.size === 0)
  }

  /** Brings `present` up to date for `keys`, and returns the step back. */
  function advance(keys: string[]): Step {
    const step = { keys, values: only(present, keys) }
    write(present, step, snapshot(only(raw, keys)))
    return step
  }

  function commit(keys = [...touched]): void {
    for (const key of keys) touched.delete(key)
    const changed = keys.filter(
      (key) => key in raw !== key in present || !equal(raw[key], present[key]),
    )
    if (changed.length) {
      future.length = 0
      if (past.push(advance(changed)) > limit) past.shift()
    }
    publish()
  }

  function travel(from: Step[], to: Step[]): void {
    commit()
    const step = from.pop()
    if (!step) return
    travelling = true
    try {
      store.$patch((state) => {
        write(state, step, reuse(only(raw, step.keys), snapshot(step.values)))
        to.push(advance(step.keys))
      })
    } finally {
      travelling = false
      publish()
    }
  }

  store.$subscribe(
    ({ type, keys: changed }) => {
      const keys = changed.filter((key) => !pick || pick.includes(key))
      const restored = restorations !== instance.restorations
      restorations = instance.restorations
      if (!keys.length || (travelling && type !== 'direct')) return
      if (restored) {
        // Going back past this point would undo what storage or another tab has done.
        advance(keys)
        past.length = future.length = 0
        return publish()
      }
      const closesStep = type !== 'direct' && !runningActions
      if (closesStep) commit([...touched].filter((key) => !keys.includes(key)))
      if (!touched.size) queueMicrotask(() => runningActions || commit())
      for (const key of keys) touched.add(key)
      if (closesStep) commit()
      else publish()
    },
    { flush: 'sync' },
  )

  store.$onAction(({ after, onError }) => {
    if (!runningActions++) commit()
    const finish = () => --runningActions || commit()
    after(finish)
    onError(finish)
  })

  return {
    $undo: () => travel(past, future),
    $redo: () => travel(future, past),
    $canUndo: canUndo,
    $canRedo: canRedo,
  }
}

function write(target: Data, { keys }: Step, values: Data): void {
  for (const key of keys) {
    if (key in values) target[key] = values[key]
    else delete target[key]
  }
}
