import { type Children, isHydrating, isServer } from '#runtime'
import {
  createComponentScope,
  expectRender,
  setUpComponent,
  type UseProp,
  type WithChildren,
} from '@kairo/adapter-core'
import { adapter } from './host.ts'
import { KeptProps, mayBuild } from './kept-props.ts'
import { attach, needsAttaching } from './lifecycle.ts'
import { view } from './view.ts'

export type KairoComponent<Props> = (props: WithChildren<Props, Children>) => Children

type Render = (props: object) => Children

/** What `@kairo/jsx` adds for a compiled component. */
interface Compiled {
  /** The render function reads nothing at its top, and so needs no memo. */
  isStatic?: boolean
  /** Whether reading one of these props may build JSX, as it does in a native parent. */
  mayBuildJSX(props: object): boolean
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
  function draw(render: Render, props: object, kept: KeptProps | undefined): Children {
    if (compiled?.isStatic && !kept) return render(props)
    const shown = compiled ? showing(compiled, render) : render
    return kept ? kept.view(shown) : view(shown, props)
  }

  return (given: object) => {
    const keeps = compiled ? compiled.mayBuildJSX(given) : mayBuildChildren(given)
    const kept = keeps ? new KeptProps(given, !!compiled) : undefined
    const props = kept?.props ?? given
    const scope = createComponentScope(adapter)
    const render = setUpComponent<object, Render, undefined>(
      adapter,
      scope,
      props,
      setup,
      undefined,
    )
    expectRender(scope, render)
    if (!needsAttaching(scope)) return draw(render, props, kept)
    return attach(scope, draw.bind(undefined, render, props, kept))
  }
}

const showing = (compiled: Compiled, render: Render) => (props: object) =>
  compiled.show(render(props))

/** Props can be a store on the client and plain on the server, and hydration needs one answer. */
const mayBuildChildren = (props: object) => isServer || isHydrating() || mayBuild(props, 'children')
