import { camelize, type ComponentInternalInstance, type Slots } from 'vue'

/** Vue's props or attributes, with the default slot as `children`. */
class LiveProps implements ProxyHandler<Record<PropertyKey, unknown>> {
  declare private readonly instance: ComponentInternalInstance

  constructor(instance: ComponentInternalInstance) {
    this.instance = instance
  }

  get(props: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
    // Reading `$attrs` is what subscribes to them.
    if (props === this.instance.attrs) void this.instance.proxy!.$attrs
    const value = props[key]
    if (value !== undefined) return value
    if (key === 'children') return childrenOf(this.instance)
    // Vue camelizes only the props it has been told about.
    for (const name in props) if (camelize(name) === key) return props[name]
  }
}

export function liveProps(instance: ComponentInternalInstance, declared: object): object {
  // A component from `@kairo/jsx` brings its own, so that no other app ships them.
  const { createProps } = instance.type as { createProps?(instance: unknown): object }
  if (createProps) return createProps(instance)
  // With no props declared, everything passed is a prop and nothing falls through.
  const undeclared = !('props' in instance.type && instance.type.props)
  if (undeclared) Object.assign(instance, { inheritAttrs: false })
  return new Proxy(
    (undeclared ? instance.attrs : declared) as Record<string, unknown>,
    new LiveProps(instance),
  )
}

function childrenOf({ slots, vnode }: ComponentInternalInstance): unknown {
  // JSX makes a function child the slot itself. One that takes arguments stays a function.
  const takesArguments = (vnode.children as Slots | null)?.default?.length
  return takesArguments ? slots.default : slots.default?.()
}
