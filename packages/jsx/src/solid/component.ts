import { fail } from '@kairo/adapter-core'
import { createElement, isHydrating, isServer } from '#solid'
import { type Children as Rendered, withKairo as withSolidKairo } from '@kairo/solid'
import { $PROXY, createComponent, createMemo, getOwner, untrack } from 'solid-js'
import type { Props } from '../dom/element-props.ts'
import { isObject } from '../dom/values.ts'
import { isPortable, portable } from '../portable.ts'
import type { Setup } from '../types/components.ts'
import { show, unblock } from './blocks.ts'
import { element } from './element.ts'
import { liveObject, omit } from './props.ts'
import { derive } from './views.ts'

type Component = (props: any) => any
type CompiledWithKairo = (setup: any, compiled: object) => Component

/** The props of the call under way, if they come from compiled JSX and so hold blocks. */
let compiledProps: object | undefined

function hasGetter(props: object): boolean {
  if ($PROXY in props) return true
  for (const key in props) if (Object.getOwnPropertyDescriptor(props, key)?.get) return true
  return false
}

// Props can be a store on the client and plain on the server, and hydration needs one answer.
const mayBuildJSX = (props: object) =>
  props !== compiledProps && (isServer || isHydrating() || hasGetter(props))

/** What the compiler has found out about a component. */
interface Hints {
  /** The render function reads nothing at its top. */
  isStatic?: boolean
  /** The setup only names its props, and so needs no scope. */
  isStateless?: boolean
}

export function withKairo(setup: Setup<any>, { isStatic, isStateless }: Hints = {}): Component {
  const scoped = (withSolidKairo as CompiledWithKairo)(setup, { isStatic, mayBuildJSX, show })
  if (!isStatic || !isStateless) return portable(scoped)
  return portable((props) =>
    isServer || isHydrating() || mayBuildJSX(props)
      ? scoped(props)
      : untrack(() => (setup as Component)(props))(props),
  )
}

/** A capitalised function may also be called directly, with anything. */
const isProps = (value: any) =>
  isObject(value) && (Object.getPrototypeOf(value) === Object.prototype || $PROXY in value)

/** A plain function as a component. One that reads nothing at its top needs no memo. */
export function component(body: Component, isStatic?: boolean): Component {
  const keeping = withKairo(() => body)
  return portable((props) => {
    if (isProps(props) && mayBuildJSX(props) && getOwner()) return keeping(props)
    return isStatic ? body(props) : createMemo(() => body(props))
  })
}

/** `mayBuild` says that a prop calls something that may return JSX, which no block can stand for. */
function create(type: Component, props: Props, mayBuild?: boolean): unknown {
  compiledProps = mayBuild ? undefined : props
  try {
    return createComponent(tag(type), props)
  } finally {
    compiledProps = undefined
  }
}

const adapted = /* @__PURE__ */ new WeakMap<Component, Component>()

/** A tag as a component that takes blocks. A native one gets them built, as Solid would pass them. */
export function tag(type: Component): Component {
  // Only a variable tag brings the code for elements into a bundle.
  if (typeof type === 'string')
    fail(`An imported tag holds the name "${type as string}". Write <Dynamic component={Tag} />.`)
  if (typeof type !== 'function' || isPortable(type)) return type
  let adapter = adapted.get(type)
  if (!adapter) {
    // A template is a portable function that the compiler could not tell was a component.
    adapter = 'live' in type ? component(type) : (props) => createComponent(type, unblocked(props))
    adapted.set(type, adapter)
  }
  return adapter
}

/** A tag that does not change. It is looked up late, because imports may be circular. */
export const fixed =
  (read: () => Component, mayBuild?: boolean): Component =>
  (props) =>
    create(read(), props, mayBuild)

const unblocked = (props: Props): Props =>
  liveObject(
    () => Object.keys(props),
    (key) => key in props,
    (key) => unblock(props[key]),
  )

/** A tag that can change, or be nothing. */
export function dynamic(read: () => unknown, mayBuild?: boolean): Component {
  return (props) => {
    const type = derive(read) as () => Component | string | undefined
    return createMemo(() => {
      const current = type()
      if (!current) return undefined
      if (typeof current !== 'string') return untrack(() => create(current, props, mayBuild))
      return untrack(() =>
        element(current, props, (attributes) => createElement(current, attributes)),
      )
    })
  }
}

export const Dynamic = /* @__PURE__ */ portable((props: Props): Rendered =>
  dynamic(() => props.component, true)(omit(props, ['component'])),
)

export const Fragment = /* @__PURE__ */ component((props) => show(props.children))
