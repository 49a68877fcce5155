// Vue and Solid wrap the objects that they are given in proxies of their own, and copy or edit
// those that they take for plain. Both ask first, through special keys, and this file answers.

import { proxySupport } from '@kairo/adapter-core'
import { attachTracker } from './lookup.ts'
import { CONTENTS, type Tracker } from './tracker.ts'

/**
 * `ref` and `reactive` keep a read-only object as it is, and ask its raw object whether it is
 * reactive. Nothing in Vue stops a write to one: that is left to the object.
 */
const PROXY_FLAGS: Record<PropertyKey, unknown> = { __v_isReadonly: true }
const RAW_FLAGS: Record<PropertyKey, unknown> = { __v_isReactive: true, __v_skip: true }

const TRAPS = [
  'set',
  'has',
  'ownKeys',
  'deleteProperty',
  'defineProperty',
  'getOwnPropertyDescriptor',
] as const

function isVueFlag(key: PropertyKey): boolean {
  return typeof key === 'string' && key[0] === '_' && key.startsWith('__v_')
}

/**
 * What Vue gets as the raw object. `v-for` reads the items from it, so it has to be tracked too:
 * it is a second proxy, with the same `handler`.
 */
function createVueRaw<T extends object>(raw: T, handler: ProxyHandler<T>): T {
  const get = (_: T, key: PropertyKey) =>
    isVueFlag(key) && !Object.hasOwn(raw, key)
      ? RAW_FLAGS[key]
      : handler.get!(raw, key as string, raw)
  const traps: Record<string, unknown> = { get }
  for (const trap of TRAPS) traps[trap] = handler[trap]?.bind(handler)
  return new Proxy(raw, traps)
}

/** Whether `key` is a host's question about a proxy, and not a part of the state. */
export function isHostKey(key: PropertyKey): boolean {
  if (typeof key !== 'symbol') return isVueFlag(key)
  return proxySupport().some((host) => key === host.trackKey || host.isProxyKey(key))
}

export function answerHost(tracker: Tracker, key: PropertyKey): unknown {
  if (typeof key === 'symbol') {
    if (proxySupport().some((host) => key === host.trackKey)) tracker.track(CONTENTS)
    return tracker.proxy
  }
  if (key !== '__v_raw') return PROXY_FLAGS[key]
  // So that Vue's lists and collections find the object that this is a copy of. Not for an array,
  // whose items `v-for` would then make read-only.
  if (tracker.foreign?.__v_raw && !Array.isArray(tracker.raw)) return tracker.foreign
  if (!tracker.vueRaw) attachTracker((tracker.vueRaw = createVueRaw(tracker.raw, tracker)), tracker)
  return tracker.vueRaw
}

/** Tells the hosts that do not ask to leave `object` as it is. */
export function markForHosts<T extends object>(object: T): T {
  for (const host of proxySupport()) host.markRaw?.(object)
  return object
}

const vueRaws = new WeakMap<object, object>()

const storePrototype = Object.create(Object.prototype, {
  __v_isReadonly: { value: true },
  __v_raw: {
    get(this: object) {
      if (!vueRaws.has(this)) vueRaws.set(this, createVueRaw(this, { get: Reflect.get }))
      return vueRaws.get(this)
    },
  },
})

/** An empty store, which each host takes for reactive and holds as it is. */
export function createStoreObject(): Record<string, any> {
  return markForHosts(Object.create(storePrototype))
}
