import { noteWrite } from '@kairo/adapter-core'
import { answerHost, isHostKey } from './hosts.ts'
import { findTracker } from './lookup.ts'
import { reactive } from './reactive.ts'
import { assertWritable, edit, KEYS, toRaw, Tracker } from './tracker.ts'

const describe = Reflect.getOwnPropertyDescriptor

const { hasOwnProperty } = Object.prototype

/** Follows one key. The trap that the built-in goes through has to follow them all. */
function hasOwnKey(this: object, key: PropertyKey): boolean {
  findTracker(this)?.track(typeof key === 'symbol' ? key : String(key))
  return Object.hasOwn(toRaw(this), key)
}

/** Stands for a getter and a setter in the record of a write. */
export class Accessor {
  constructor(readonly descriptor: PropertyDescriptor) {}
}

/** A property as the record of a write has it. One that is not enumerable is not state. */
function recorded(descriptor: PropertyDescriptor | undefined): unknown[] {
  if (!descriptor?.enumerable) return []
  return ['value' in descriptor ? descriptor.value : new Accessor(descriptor)]
}

/** The tracker of a plain object. */
export class ObjectTracker<T extends object = any> extends Tracker<T> {
  // Looking at a descriptor is slow, so two keys are remembered that held ordinary properties.
  private lastRead: PropertyKey | undefined
  private lastWritten: PropertyKey | undefined

  get(raw: any, key: PropertyKey): unknown {
    if (key === this.lastRead || key === this.lastWritten) {
      this.track(key)
      return reactive(raw[key], this)
    }
    if (isHostKey(key) && !Object.hasOwn(raw, key)) return answerHost(this, key)
    this.track(key)
    const value = Reflect.get(raw, key, this.proxy)
    if (typeof value !== 'object' || !value) return value === hasOwnProperty ? hasOwnKey : value
    const own = describe(raw, key)
    if (own?.writable && own.enumerable) {
      this.lastRead = key
      return reactive(value, this)
    }
    // A proxy has to give the very value of a property that can never change.
    const isFixed = own?.writable === false && !own.configurable
    return isFixed || (!own && key === '__proto__') ? value : reactive(value)
  }

  set(raw: any, key: PropertyKey, value: unknown): boolean {
    value = toRaw(value)
    // An observer must not hear of a write that then fails, on an object frozen meanwhile.
    if (key === this.lastWritten && !this.observers) return this.replace(key, value, false)
    const own = describe(raw, key)
    if (own?.writable) {
      // An array can lose an index without a deletion.
      if (own.enumerable && !Array.isArray(raw)) this.lastWritten = key
      return this.replace(key, value, own.enumerable)
    }
    if (own ? !own.set : key === '__proto__' || !Object.isExtensible(raw)) return false
    // A setter writes through the proxy, so that its readers hear.
    const setter = own ? own.set : key in raw && raw.__lookupSetter__?.(key)
    if (setter) {
      edit(() => {
        setter.call(this.proxy, reactive(value))
        // It may keep the value outside the object.
        this.trigger(key)
      })
      return true
    }
    assertWritable()
    if (this.observers) this.record(key, [], [value])
    raw[key] = value
    this.changed(key, true)
    return true
  }

  defineProperty(raw: any, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    const own = describe(raw, key)
    this.lastRead = this.lastWritten = undefined
    // A trial on a stand-in tells whether it is allowed, and what the property will be.
    const trial = own ? Object.defineProperty({}, key, own) : {}
    if (!(own || Object.isExtensible(raw)) || !Reflect.defineProperty(trial, key, descriptor))
      return false
    const next = describe(trial, key)!
    const keysChanged = !!own?.enumerable !== next.enumerable
    if (own && !keysChanged && Object.is(own.value, next.value) && own.get === next.get)
      return Reflect.defineProperty(raw, key, descriptor)
    // Hosts keep notes on objects in hidden properties, even while a getter runs.
    if (!own && !next.enumerable && (typeof key === 'symbol' || isHostKey(key)))
      return Reflect.defineProperty(raw, key, descriptor)
    assertWritable()
    if (this.observers && (keysChanged || next.enumerable))
      this.record(key, recorded(own), recorded(next))
    Object.defineProperty(raw, key, descriptor)
    this.changed(key, !own || keysChanged)
    return true
  }

  deleteProperty(raw: any, key: PropertyKey): boolean {
    const own = describe(raw, key)
    if (!own?.configurable) return (noteWrite(), !own)
    assertWritable()
    if (own.enumerable && this.observers) this.record(key, recorded(own), [])
    this.lastRead = this.lastWritten = undefined
    delete raw[key]
    this.changed(key, true)
    return true
  }

  has(raw: any, key: PropertyKey): boolean {
    if (typeof key === 'symbol' && isHostKey(key)) return true
    this.track(key)
    return key in raw
  }

  ownKeys(raw: any): (string | symbol)[] {
    this.track(KEYS)
    return Reflect.ownKeys(raw)
  }

  getOwnPropertyDescriptor(raw: any, key: PropertyKey): PropertyDescriptor | undefined {
    const own = describe(raw, key)
    // `Object.keys` asks about each key, and must not follow the values.
    this.track(own ? KEYS : key)
    return own
  }

  holds(key: unknown): boolean {
    return (key as PropertyKey) in this.raw
  }

  forEach(visit: (value: unknown, key: unknown) => void): void {
    const { raw } = this
    // Quicker than `Reflect.ownKeys`.
    for (const keys of [Object.keys(raw), Object.getOwnPropertySymbols(raw)])
      for (const key of keys) for (const value of recorded(describe(raw, key))) visit(value, key)
  }

  private replace(key: PropertyKey, value: unknown, isRecorded: boolean | undefined): true {
    const raw: any = this.raw
    const old = raw[key]
    // An action that assigns is a writer, whether or not the value is new.
    if (Object.is(toRaw(old), value)) return (noteWrite(), true)
    assertWritable()
    if (isRecorded && this.observers) this.record(key, [old], [value])
    raw[key] = value
    this.changed(key, false)
    return true
  }

  protected changed(key: PropertyKey, keysChanged: boolean): void {
    this.trigger(key, keysChanged ? [KEYS] : undefined)
  }
}
