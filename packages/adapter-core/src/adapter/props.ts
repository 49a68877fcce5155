import type { Behavior } from 'kairo'
import { fail } from '../errors.ts'
import { graph } from '../graph/index.ts'
import type { Host } from '../host/host.ts'
import type { TreeScope } from '../scope/tree-scope.ts'
import { createHostBehavior } from './to-behavior.ts'

/** Makes a Behavior of `select(props)` that follows the parent. */
export type UseProp<Props> = <T>(select: (props: Props) => T) => Behavior<T>

export type Setup<Props, Result, Context> = (
  props: Props,
  useProp: UseProp<Props>,
  context: Context,
) => Result

/** The props of a render function: with the host's `Children`, unless they name their own. */
export type WithChildren<Props, Children> = 'children' extends keyof Props
  ? Props
  : Props & { children?: Children }

/** Reads each prop on first use only, because in Solid reading a prop may build its JSX. */
class Snapshot implements ProxyHandler<any> {
  inSetup = true
  private readonly host: Host
  private seen: Map<PropertyKey, unknown> | undefined

  constructor(host: Host) {
    this.host = host
  }

  get(props: any, key: PropertyKey): unknown {
    if (key === 'children') return this.inSetup ? undefined : props.children
    const seen = (this.seen ??= new Map())
    if (!seen.has(key))
      seen.set(
        key,
        this.host.untrack(() => props[key]),
      )
    return seen.get(key)
  }
}

/** Runs a component's setup function inside its scope. */
export function runSetup<Props extends object, Result, Context>(
  host: Host,
  scope: TreeScope,
  props: Props,
  setup: Setup<Props, Result, Context>,
  context: Context,
): Result {
  if (process.env.NODE_ENV !== 'production') graph.check?.()
  let links: Link<Props>[] | undefined
  const snapshot = new Snapshot(host)
  const useProp: UseProp<Props> = (select) => {
    if (typeof select !== 'function')
      fail('useProp() takes a selector: useProp((props) => props.name).')
    const [behavior, set] = createHostBehavior(host, () => select(props))
    if (!set) return behavior
    if (snapshot.inSetup) (links ??= []).push([select, set])
    else follow(host, props, [[select, set]])
    return behavior
  }
  const result = scope.setUp(() => setup(new Proxy(props, snapshot), useProp, context))
  snapshot.inSetup = false
  if (links) follow(host, props, links)
  return result
}

type Link<Props> = [select: (props: Props) => unknown, set: (value: any) => void]

// One watcher and one transaction, so that nothing sees one prop changed and another not yet.
function follow<Props>(host: Host, props: Props, links: Link<Props>[]): void {
  host.watch(
    () => links.map(([select]) => select(props)),
    (values) => graph.transaction(() => links.forEach(([, set], index) => set(values[index]))),
  )
}

/** Checks what a `withKairo` setup function returned. */
export function expectRender(scope: TreeScope, render: unknown): void {
  if (typeof render === 'function') return
  scope.dispose()
  fail(
    'A withKairo() setup returned no render function. Return () => JSX, and do not make it async.',
  )
}
