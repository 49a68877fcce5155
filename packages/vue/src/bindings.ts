import { isOwnBehavior } from '@kairo/adapter-core'
import type { Behavior } from 'kairo'
import type { Ref } from 'vue'
import { useBehavior } from './use-behavior.ts'

/** What a setup function returned, with a read-only ref for each Behavior. */
export type Bindings<T> =
  T extends Promise<infer Resolved>
    ? Promise<Bindings<Resolved>>
    : T extends Function | void | Behavior<any>
      ? Binding<T>
      : { [K in keyof T]: Binding<T[K]> }

type Binding<T> = T extends Behavior<infer Value> ? Readonly<Ref<Value>> : T

const bind = (value: unknown) => (isOwnBehavior(value) ? useBehavior(value) : value)

export function toBindings(result: any): any {
  if (result instanceof Promise) return result.then(toBindings)
  if (typeof result !== 'object' || !result) return result
  if (isOwnBehavior(result)) return useBehavior(result)
  if (Array.isArray(result)) return result.map(bind)

  // Vue looks at own properties only, and the result may be an instance of a class, or a store.
  const bindings = {}
  for (
    let holder = result;
    holder && holder !== Object.prototype;
    holder = Object.getPrototypeOf(holder)
  ) {
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
      if (key === 'constructor' || key.startsWith('__v_') || Object.hasOwn(bindings, key)) continue
      const isMethod = holder !== result && typeof value === 'function'
      Object.defineProperty(bindings, key, {
        // Vue reserves `$` names for itself.
        enumerable: !key.startsWith('$'),
        ...(get
          ? { get: () => bind(result[key]), set: (next) => (result[key] = next) }
          : { value: isMethod ? value.bind(result) : bind(value), writable: true }),
      })
    }
  }
  return bindings
}
