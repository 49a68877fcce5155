// Solid 2 has no public way to look at an owner, and production builds mangle its fields. So those
// that are needed are found by trial.

import { fail } from '@kairo/adapter-core'
import { isServer } from '@solidjs/web'
import {
  createMemo,
  createRoot,
  createSignal,
  DEV,
  getOwner,
  onCleanup,
  type Owner,
  runWithOwner,
} from 'solid-js'
import { external } from './external.ts'

type Fields = Record<string, any>

const names = {} as Record<
  'parent' | 'context' | 'sources' | 'lastSource' | 'children' | 'nextSibling' | 'cleanups',
  string
>

runWithOwner(null, () =>
  createRoot((dispose) => {
    const parent = getOwner()
    const [read] = createSignal(0)
    createMemo(() => {
      const memo = getOwner() as Fields
      const before = { ...memo }
      const find = (test: (value: any, name: string) => boolean) =>
        Object.keys(before).find((name) => test(memo[name], name))!
      read()
      names.parent = find((value) => value === parent)
      names.sources = find((value, name) => before[name] === null && !!value)
      names.lastSource = find(
        (value, name) => name !== names.sources && value === memo[names.sources],
      )
      names.context = find(
        (value, name) => value?.constructor === Object && value === (parent as Fields)[name],
      )
      const older = createRoot(() => getOwner())
      const child = createRoot(() => getOwner()) as Fields
      const cleanup = onCleanup(() => {})
      names.children = find((value) => value === child)
      names.nextSibling = find((_, name) => child[name] === older)
      names.cleanups = find((value) => value === cleanup)
    })()
    dispose()
  }),
)

if (!isServer && !Object.values(names).every(Boolean)) {
  fail(
    "@kairo/solid relies on fields of Solid's owners that this version of Solid lacks. Use Solid 2.0, or update @kairo/solid.",
  )
}

/** All that an owner inherits: contexts and boundaries. */
export const contextOf = (owner: Owner): unknown =>
  names.context ? (owner as Fields)[names.context] : owner

/** Has `memo`, alone in its root, use the context and the hydration keys of `home` while `fn` runs. */
export function asChildOf(home: Owner, memo: Fields, fn: () => void): void {
  const { parent, context } = names
  const root = memo[parent]
  const ownParent = root[parent]
  const ownContext = memo[context]
  root[parent] = home
  memo[context] = (home as Fields)[context]
  memo.id = root.id = home.id
  fn()
  root[parent] = ownParent
  memo[context] = ownContext
}

/** Gives all that `owner` owns to `heir`, which is new. */
export function handOver(owner: Fields, heir: Fields): void {
  const { parent, children, nextSibling, cleanups } = names
  for (let child = owner[children]; child; child = child[nextSibling]) child[parent] = heir
  heir[children] = owner[children]
  heir[cleanups] = owner[cleanups]
  owner[children] = owner[cleanups] = null
}

/** Ends what `root` owns, and leaves it as it was made. */
export function emptyRoot(root: Fields): void {
  root.dispose(false)
  root.id = undefined
}

/** Whether a computation has read anything that can make it run again. */
export function hasSources(owner: Owner): boolean {
  const first = !isServer && (owner as Fields)[names.sources]
  const readsExternal = external?.isReadBy(owner)
  return readsExternal === false ? first !== lastSource(owner) : !!first
}

/** For an owner that never ends, whose cleanups would only pile up. */
export function dropCleanups(owner: Owner | null): void {
  if (owner) (owner as Fields)[names.cleanups] = null
}

/** Changes when a running computation reads something new. */
export const lastSource = (owner: Owner): unknown => (owner as Fields)[names.lastSource]

/** Whether anything ends when `owner` does. */
export const ownsAnything = (owner: Owner): boolean =>
  !!((owner as Fields)[names.children] ?? (owner as Fields)[names.cleanups])

/**
 * Whether something between `render` and `reader` can decide to drop what the reader builds. Solid 2
 * shields only what such a computation owns from the write that drops it.
 */
export function isConditional(reader: Owner, render: Owner): boolean {
  let owner: Owner | undefined = reader
  while (owner && owner !== render && !hasSources(owner)) owner = (owner as Fields)[names.parent]
  return owner !== render
}

/** Those computations, innermost first. */
export function conditionsAbove(reader: Owner, render: Owner): Owner[] {
  const conditions: Owner[] = []
  for (let owner = reader; owner && owner !== render; owner = (owner as Fields)[names.parent])
    if (hasSources(owner)) conditions.push(owner)
  return conditions
}

/** Whether `cleanup` belongs to the current run of `owner`. An earlier run's is called only later. */
export const hasCleanup = (owner: Owner, cleanup: () => void): boolean =>
  [(owner as Fields)[names.cleanups]].flat().includes(cleanup)

/** `onCleanup`, which the development build refuses in `onSettled` and in a tracked effect. */
export function onOwnerCleanup(cleanup: () => void): void {
  const owner = getOwner() as Fields
  if (!DEV || isServer) return void onCleanup(cleanup)
  owner[names.cleanups] = [owner[names.cleanups] ?? [], cleanup].flat()
}
