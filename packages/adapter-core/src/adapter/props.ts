import type { Behavior } from 'kairo'
import { fail } from '../errors.ts'
import { graph } from '../graph/index.ts'
import type { Host } from '../host/host.ts'
import type { ComponentScope } from '../host/scope.ts'
import type { TreeScope } from '../scope/tree-scope.ts'
import type { Adapter } from './create-adapter.ts'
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

/**
 * What one setup sees of its props. As a proxy's handler it reads each on first use only, because
 * in Solid reading a prop may build its JSX.
 */
class SetupProps<Props extends object> implements ProxyHandler<Props> {
  declare inSetup: boolean
  declare links: Link<Props>[] | undefined
  declare private readonly host: Host
  declare private readonly props: any
  declare private seen: Map<PropertyKey, unknown> | undefined

  constructor(host: Host, props: Props) {
    this.inSetup = true
    this.host = host
    this.props = props
    this.links = this.seen = undefined
  }

  get(_: Props, key: PropertyKey): unknown {
    const { host, props } = this
    if (key === 'children') return this.inSetup ? undefined : props.children
    const seen = (this.seen ??= new Map())
    if (!seen.has(key)) {
      const value = host.untrack(() => props[key])
      seen.set(key, value)
    }
    return seen.get(key)
  }

  useProp<T>(select: (props: Props) => T): Behavior<T> {
    const { host, props } = this
    if (typeof select !== 'function')
      fail('useProp() takes a selector: useProp((props) => props.name).')
    const [behavior, set] = createHostBehavior(host, () => select(props))
    if (!set) return behavior
    if (this.inSetup) (this.links ??= []).push([select, set])
    else follow(host, props, [[select, set]])
    return behavior
  }
}

/** Runs a component's setup function inside its scope. */
export function setUpComponent<Props extends object, Result, Context>(
  { host }: Adapter,
  scope: ComponentScope,
  props: Props,
  setup: Setup<Props, Result, Context>,
  context: Context,
): Result {
  if (process.env.NODE_ENV !== 'production') graph.check?.()
  const seen = new SetupProps(host, props)
  const useProp = seen.useProp.bind(seen)
  const result = scope.setUp(setup.bind(undefined, new Proxy(props, seen), useProp, context))
  seen.inSetup = false
  if (seen.links) follow(host, props, seen.links)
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
export function expectRender(scope: ComponentScope, render: unknown): void {
  if (typeof render === 'function') return
  ;(scope as TreeScope).dispose()
  fail(
    'A withKairo() setup returned no render function. Return () => JSX, and do not make it async.',
  )
}
