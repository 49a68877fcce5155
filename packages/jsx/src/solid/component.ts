import { createElement, type Rendered, withKairo as withSolidKairo } from '#solid'
import { createComponent, createMemo, untrack } from 'solid-js'
import type { Props } from '../dom/element-props.ts'
import { isPortable, portable } from '../portable.ts'
import type { Setup } from '../types/components.ts'
import { show, unblock } from './blocks.ts'
import { element } from './element.ts'
import { liveObject, omit } from './props.ts'
import { derive } from './views.ts'

type Component = (props: any) => any
type CompiledWithKairo = (setup: any, compiled: object) => Component

/** The compiler says whether the render function reads nothing at its top. */
export const withKairo = (setup: Setup<any>, hints?: { isStatic?: boolean }): Component =>
  portable((withSolidKairo as CompiledWithKairo)(setup, { isStatic: hints?.isStatic, show }))

/** A plain function as a component. One that reads nothing at its top needs no memo. */
export const component = (body: Component, isStatic?: boolean): Component =>
  portable(isStatic ? body : (props) => createMemo(() => body(props)))

const adapted = /* @__PURE__ */ new WeakMap<Component, Component>()

/** A tag as a component that takes blocks. A native one gets them built, as Solid would pass them. */
export function tag(type: Component | string): Component {
  if (typeof type === 'string')
    return (props) => element(type, props, (attributes) => createElement(type, attributes))
  if (typeof type !== 'function' || isPortable(type)) return type
  let adapter = adapted.get(type)
  if (!adapter) {
    // A template is a portable function that the compiler could not tell was a component.
    adapter = 'live' in type ? component(type) : (props) => createComponent(type, unblocked(props))
    adapted.set(type, adapter)
  }
  return adapter
}

/** The same for a module's tag, which is looked up late because imports may be circular. */
export const imported =
  (read: () => Component | string): Component =>
  (props) =>
    createComponent(tag(read()), props)

const unblocked = (props: Props): Props =>
  liveObject(
    () => Object.keys(props),
    (key) => key in props,
    (key) => unblock(props[key]),
  )

/** A tag that can change, or be nothing. */
export function dynamic(read: () => unknown): Component {
  return (props) => {
    const type = derive(read) as () => Component | undefined
    return createMemo(() => {
      const current = type()
      return current ? untrack(() => createComponent(tag(current), props)) : undefined
    })
  }
}

export const Dynamic = /* @__PURE__ */ portable((props: Props): Rendered =>
  dynamic(() => props.component)(omit(props, ['component'])),
)
