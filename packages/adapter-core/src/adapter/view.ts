import type { Behavior } from 'kairo'
import { isOwnBehavior, type Unwrapped } from '../bridge/behaviors.ts'

/** An object with its Behavior properties read as values, or `T` itself if it has none. */
export type View<T> = T extends Function | readonly unknown[]
  ? T
  : T extends object
    ? [BehaviorKeys<T>] extends [never]
      ? T
      : { readonly [K in keyof Pick<T, BehaviorKeys<T>>]: Unwrapped<T[K]> } & Omit<
          T,
          BehaviorKeys<T>
        >
    : T

type BehaviorKeys<T> = {
  [K in keyof T]-?: 0 extends 1 & T[K]
    ? never
    : [Extract<T[K], Behavior<any>>] extends [never]
      ? never
      : K
}[keyof T]

const views = new WeakMap<object, object>()

/** The view of `service`, if it has Behavior properties. */
export function viewOf(service: any): object | undefined {
  if (typeof service !== 'object' || !service || Array.isArray(service)) return
  if (!views.has(service) && hasBehaviors(service)) views.set(service, createView(service))
  return views.get(service)
}

function hasBehaviors(service: any): boolean {
  for (let holder = service; holder; holder = Object.getPrototypeOf(holder)) {
    for (const key of holder === Object.prototype ? [] : Object.getOwnPropertyNames(holder)) {
      let value
      try {
        value = service[key]
      } catch {
        // A getter that is not ready yet is the business of whoever reads it.
      }
      if (isOwnBehavior(value)) return true
    }
  }
  return false
}

function createView(service: any): object {
  const methods = new WeakMap<Function, Function>()
  // The target is a blank, because a proxy may not misreport the properties of a frozen one.
  return new Proxy(Object.create(Object.getPrototypeOf(service)), {
    get(_, key) {
      const value = service[key]
      if (typeof value !== 'function' || key === 'constructor')
        return isOwnBehavior(value) ? value.value : value
      // Methods get the service as `this`, for its Behaviors and its private fields.
      if (!methods.has(value)) methods.set(value, value.bind(service))
      return methods.get(value)
    },
    set: (_, key, value) => !isOwnBehavior(service[key]) && Reflect.set(service, key, value),
    has: (_, key) => key in service,
    ownKeys: () => Reflect.ownKeys(service),
    getOwnPropertyDescriptor(_, key) {
      const own = Object.getOwnPropertyDescriptor(service, key)
      return own && { ...own, configurable: true }
    },
  })
}
