import {
  createComponentScope,
  expectRender,
  setUpComponent,
  type UseProp,
  type WithChildren,
} from '@kairo/adapter-core'
import {
  type ComponentOptions,
  type ComponentPublicInstance,
  type DefineSetupFnComponent,
  type EmitsOptions,
  getCurrentInstance,
  type SetupContext,
  type VNodeChild,
} from 'vue'
import { adapter } from './host.ts'
import { attach } from './lifecycle.ts'
import { liveProps } from './props.ts'

/** Anything that can be rendered. */
export type Children = VNodeChild

type Options = Pick<
  ComponentOptions,
  'props' | 'name' | 'inheritAttrs' | 'directives' | 'components'
>

// In a template, children arrive as a slot, which would not satisfy a required prop.
type OuterProps<Props> = 'children' extends keyof Props
  ? Omit<Props, 'children'> & Partial<Pick<Props, 'children'>>
  : Props

export type KairoComponent<Props, Emits extends EmitsOptions = {}> = DefineSetupFnComponent<
  OuterProps<Props> & {},
  Emits
> &
  Options & { emits?: EmitsOptions }

/** Keeps Vue 3's meanings under the migration build. */
export const compatConfig = { MODE: 3 } as const

/** Used only if setup throws, to spare a second, misleading warning. */
export const renderNothing = (): null => null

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
export function withKairo<Props extends object = {}, const Emits extends EmitsOptions = {}>(
  setup: (
    props: Props,
    useProp: UseProp<Props>,
    context: SetupContext<Emits>,
  ) => (this: ComponentPublicInstance, props: WithChildren<Props, Children>) => Children,
  options?: Options & { emits?: Emits },
): KairoComponent<Props, Emits> {
  function setUp(declared: object, context?: SetupContext<Emits>) {
    const instance = getCurrentInstance()!
    const props = liveProps(instance, declared) as Props & WithChildren<Props, Children>
    const scope = createComponentScope(adapter)
    const render = setUpComponent(adapter, scope, props as Props, setup, context!)
    expectRender(scope, render)
    attach(scope)
    return render.bind(instance.proxy!, props)
  }
  const component = {
    compatConfig,
    ...options,
    render: renderNothing,
    // Vue makes a context only for a function that names the parameter, and it is costly.
    setup: setup.length > 2 ? setUp : (declared: object) => setUp(declared),
  }
  return component as unknown as KairoComponent<Props, Emits>
}
