import { isHydrating, isServer, onMount, renderEffect, serveField, spell } from '#solid'
import { afterRender } from '@kairo/solid'
import { untrack } from 'solid-js'
import { type Props, servedField, sortProps } from '../dom/element-props.ts'
import { isField, updateField } from '../dom/fields.ts'
import { show } from './blocks.ts'
import { liveObject } from './props.ts'
import { stable } from './stable.ts'
import { derive } from './views.ts'

type Handler = ((event: Event) => unknown) | null | undefined | false

const VALUE = { kind: 'text', name: 'value' } as const

/** Calls whichever handler is current. Solid would keep the first. */
export const handle = (handler: Handler, event: Event): unknown => handler && handler(event)

/** The same, for a handler that a call makes and that may have state, as a debounced one does. */
export function handler(make: () => Handler): (event: Event) => unknown {
  const current = derive(make)
  return (event) => handle(current(), event)
}

/** A ref that waits until its element is in the document. */
export function ref(callback: (element: Element) => void): (element: Element) => void {
  let element: Element
  onMount(() => callback(element))
  return (created) => void (element = created)
}

/** An element with a spread or a variable tag, a field, or one with a listener that Solid lacks. */
export function element(tag: string, props: Props, build: (props: Props) => unknown): unknown {
  const sorted = derive(() => sortProps(tag, props, spell, afterRender))
  const attributes = () => {
    const { attributes, field } = sorted()
    return isServer && field ? { ...attributes, ...servedField(field) } : attributes
  }
  const hasChildren = derive(() => 'children' in props)
  const forSolid = liveObject(
    () => [...Object.keys(attributes()), ...(hasChildren() ? ['children'] : [])],
    (key) => (key === 'children' ? hasChildren() : key in attributes()),
    (key) => {
      if (key === 'children') return hasChildren() ? show(stable(() => props.children)) : undefined
      return key === 'ref' ? undefined : attributes()[key]
    },
  )
  if (isServer) return isField(tag) ? serveField(tag, forSolid, build) : build(forSolid)

  const node = untrack(() => build(forSolid)) as Element
  let hydrating = isHydrating() && node.isConnected
  renderEffect(sorted, ({ attributes, field, listeners }) => {
    // Solid 2 leaves "undefined" there.
    if (tag === 'option' && !(spell(VALUE, tag)! in attributes)) node.removeAttribute('value')
    if (field) updateField(node, field, hydrating)
    hydrating = false
    if (!listeners.length) return
    for (const [{ name, capture }, listener] of listeners)
      node.addEventListener(name, listener, capture)
    return () => {
      for (const [{ name, capture }, listener] of listeners)
        node.removeEventListener(name, listener, capture)
    }
  })
  onMount(() => void (props.ref && props.ref(node)))
  return node
}
