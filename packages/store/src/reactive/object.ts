import { reactive } from './reactive.ts'
import { assertWritable, KEYS, toRaw, Tracker } from './tracker.ts'

/** A tracker that is also the proxy handler of its object. */
export class ObjectTracker<T extends object = any> extends Tracker<T> {
  get(raw: any, key: PropertyKey): unknown {
    this.track(key)
    return reactive(Reflect.get(raw, key, this.proxy))
  }

  set(raw: any, key: PropertyKey, value: unknown): boolean {
    const old = raw[key]
    const isNew = !Object.hasOwn(raw, key)
    value = toRaw(value)
    if (!isNew && Object.is(toRaw(old), value)) return true
    assertWritable()
    if (isNew && key === '__proto__') return false
    const alsoChanged = this.affectedBy(key, value, isNew)
    raw[key] = value
    this.changed(key, old, value, alsoChanged)
    return true
  }

  deleteProperty(raw: any, key: PropertyKey): boolean {
    if (!Object.hasOwn(raw, key)) return true
    assertWritable()
    const old = raw[key]
    delete raw[key]
    this.deleted(key, old)
    return true
  }

  has(raw: any, key: PropertyKey): boolean {
    this.track(key)
    return key in raw
  }

  ownKeys(raw: any): (string | symbol)[] {
    this.track(KEYS)
    return Reflect.ownKeys(raw)
  }

  getOwnPropertyDescriptor(raw: any, key: PropertyKey): PropertyDescriptor | undefined {
    this.track(KEYS)
    return Reflect.getOwnPropertyDescriptor(raw, key)
  }

  /** The other keys that a write, about to be made, will change. */
  protected affectedBy(_key: PropertyKey, _value: unknown, isNew: boolean): unknown[] | undefined {
    return isNew ? [KEYS] : undefined
  }
}
