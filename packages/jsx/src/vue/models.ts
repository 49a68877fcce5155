// `v-model:open` is the props `open` and `onOpenChange`. A bare `v-model` is `value` and `onValueChange`.

import type { Props } from '../dom/element-props.ts'

const UPDATE = 'onUpdate:'

/** The name of the prop that an attribute stands for. */
export function propName(attribute: string): string {
  if (attribute === 'modelValue') return 'value'
  if (!attribute.startsWith(UPDATE)) return attribute
  const model = propName(attribute.slice(UPDATE.length))
  return `on${model[0]!.toUpperCase()}${model.slice(1)}Change`
}

/** A handler prop. Vue gathers the listeners for one event in an array, and `v-model` adds its own. */
export function handlerOf(attrs: Props, prop: string): unknown {
  const given = prop.endsWith('Change')
    ? Object.keys(attrs).flatMap((name) => (propName(name) === prop && attrs[name]) || [])
    : attrs[prop]
  if (!Array.isArray(given) || typeof given[0] !== 'function') return attrs[prop]
  if (given.length === 1) return given[0]
  return (...args: unknown[]) => given.forEach((listener) => listener?.(...args))
}
