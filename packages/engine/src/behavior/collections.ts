import { Flag } from '../graph/node.ts'
import { assertWritable, commit } from '../graph/write.ts'
import { Behavior } from './behavior.ts'

interface MutableArray<T> extends Pick<
  T[],
  'push' | 'pop' | 'shift' | 'unshift' | 'splice' | 'reverse'
> {
  length: number
  setAt(index: number, item: T): void
}

export interface MutableSet<T> extends Pick<Set<T>, 'delete' | 'clear'> {
  add(item: T): this
}

export interface MutableMap<K, V> extends Pick<Map<K, V>, 'delete' | 'clear'> {
  set(key: K, value: V): this
}

/** A Behavior of `collection`, and a wrapper that makes a function notify its readers. */
function inPlace<C>(collection: C) {
  const behavior = new Behavior(collection)
  behavior.flags |= Flag.InPlace
  const notifying =
    <Args extends unknown[], Result>(edit: (this: C, ...args: Args) => Result) =>
    (...args: Args): Result => {
      assertWritable(behavior)
      const result = edit.apply(collection, args)
      commit(behavior)
      return result
    }
  return [behavior, notifying] as const
}

/** A Behavior of `array` itself, and methods that edit it in place and notify. */
export function mutArray<T>(array: T[]): [Behavior<T[]>, MutableArray<T>] {
  const [behavior, notifying] = inPlace(array)
  const resize = notifying((length: number) => (array.length = length))
  const editor: MutableArray<T> = {
    get length() {
      return array.length
    },
    set length(length) {
      resize(length)
    },
    setAt: notifying((index: number, item: T) => void (array[index] = item)),
    push: notifying(array.push),
    pop: notifying(array.pop),
    shift: notifying(array.shift),
    unshift: notifying(array.unshift),
    splice: notifying(array.splice) as T[]['splice'],
    reverse: notifying(array.reverse),
  }
  return [behavior, editor]
}

/** A Behavior of a Set, and methods that edit it in place and notify. */
export function mutSet<T>(items?: Iterable<T>): [Behavior<Set<T>>, MutableSet<T>] {
  const set = new Set(items)
  const [behavior, notifying] = inPlace(set)
  const editor: MutableSet<T> = {
    add: notifying((item: T) => (set.add(item), editor)),
    delete: notifying(set.delete),
    clear: notifying(set.clear),
  }
  return [behavior, editor]
}

/** A Behavior of a Map, and methods that edit it in place and notify. */
export function mutMap<K, V>(entries?: Iterable<[K, V]>): [Behavior<Map<K, V>>, MutableMap<K, V>] {
  const map = new Map(entries)
  const [behavior, notifying] = inPlace(map)
  const editor: MutableMap<K, V> = {
    set: notifying((key: K, value: V) => (map.set(key, value), editor)),
    delete: notifying(map.delete),
    clear: notifying(map.clear),
  }
  return [behavior, editor]
}
