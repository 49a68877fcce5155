import { type Children, isHydrating, isServer } from '#runtime'
import type { UseProp, WithChildren } from '@kairo/adapter-core'
import { $PROXY } from 'solid-js'
import { KeptChildren } from './children.ts'
import { adapter } from './host.ts'
import { attach } from './lifecycle.ts'
import { view } from './view.ts'

export type KairoComponent<Props> = (props: WithChildren<Props, Children>) => Children

type Render = (props: object) => Children

/** What `@kairo/jsx` adds for a compiled component. */
interface Compiled {
  /** The render function reads nothing at its top, and so needs no memo. */
  isStatic?: boolean
  /** Builds a result that is JSX held as a value. */
  show: (result: Children) => Children
}

/**
 * Makes a component. `setup` runs once per instance, in a new kairo scope, and returns the render
 * function.
 *
 * @example
 * const Counter = withKairo(() => {
 *   const [count, setCount] = mutable(0)
 *   return () => <button onClick={() => setCount(count.value + 1)}>{count.value}</button>
 * })
 */
export function withKairo<Props extends object = {}>(
  setup: (
    props: Props,
    useProp: UseProp<Props>,
  ) => (props: WithChildren<Props, Children>) => Children,
): KairoComponent<Props>
/** @internal */
export function withKairo(setup: any, compiled?: Compiled): KairoComponent<any>
export function withKairo(setup: any, compiled?: Compiled): KairoComponent<any> {
  const show = compiled?.show ?? ((result: Children) => result)
  return (given: any) => {
    let children: KeptChildren | undefined
    const buildsChildren = mayBuildChildren(given)
    const props = buildsChildren ? withChildren(given, () => children?.read()) : given
    const [scope, render] = adapter.setUpView<object, Render, undefined>(props, setup, undefined)
    return attach(scope, () => {
      if (!buildsChildren)
        return compiled?.isStatic ? render(props) : view(() => show(render(props)))
      const kept = (children = new KeptChildren(given))
      return view(() => kept.around(() => show(render(props))))
    })
  }
}

/**
 * Asking a spread or a store for its `children` would subscribe to it. Props can be one on the client
 * and plain on the server, and hydration needs the same answer on both.
 */
function mayBuildChildren(props: object): boolean {
  if (isServer || isHydrating() || $PROXY in props) return true
  return !!Object.getOwnPropertyDescriptor(props, 'children')?.get
}

function withChildren(props: Record<PropertyKey, unknown>, read: () => Children): object {
  // A blank target, because Solid reads some props objects through symbols that would bypass this.
  return new Proxy(
    {},
    {
      get: (_, key) =>
        key === 'children' ? read() : typeof key === 'symbol' ? undefined : props[key],
      has: (_, key) => (typeof key !== 'symbol' || key === $PROXY) && key in props,
      ownKeys: () => Object.keys(props),
      getOwnPropertyDescriptor(_, key) {
        if (!(key in props)) return
        return {
          configurable: true,
          enumerable: true,
          get: () => (key === 'children' ? read() : props[key]),
        }
      },
    },
  )
}
