// The text may come from a visitor's cookie, so nothing in it is trusted.

import { CONSTANTS, HOLE, isIndex, SPARSE, TEXTUAL } from './table.ts'

const VIEW = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView)$/

function check(isValid: unknown, reason = 'the data is damaged'): asserts isValid {
  if (!isValid) throw new Error(reason)
}

/** The value that `stringify` turned into `text`. */
export const parse = (text: string): any => fromTable(JSON.parse(text))

/** The same, for text that has been through `JSON.parse`. */
export function fromTable(rows: any): any {
  if (CONSTANTS.has(rows)) return CONSTANTS.get(rows)
  check(Array.isArray(rows))
  const objects: unknown[] = Array(rows.length)

  function valueAt(number: any): any {
    if (!isIndex(number, rows.length)) {
      check(CONSTANTS.has(number))
      return CONSTANTS.get(number)
    }
    const row = rows[number]
    if (typeof row !== 'object' || !row) return row
    if (objects[number]) return objects[number]

    // A container is noted before it is filled, since its items may refer back to it.
    if (!Array.isArray(row)) {
      const object = (objects[number] = {})
      for (const key of Object.keys(row)) setProperty(object, key, valueAt(row[key]))
      return object
    }
    const [type] = row
    if (type === 'Set') {
      const set = (objects[number] = new Set())
      for (const cell of row.slice(1)) set.add(valueAt(cell))
      return set
    }
    if (type === 'Map') {
      const map = (objects[number] = new Map())
      for (let at = 1; at < row.length; at += 2) map.set(valueAt(row[at]), valueAt(row[at + 1]))
      return map
    }
    if (type === 'null') {
      const object = (objects[number] = Object.create(null))
      for (let at = 1; at < row.length; at += 2) setProperty(object, row[at], valueAt(row[at + 1]))
      return object
    }
    if (typeof type === 'string') return (objects[number] = leafOf(row, valueAt))

    const isSparse = type === SPARSE
    const array = (objects[number] = isSparse ? emptyArray(row[1]) : Array(row.length))
    for (let at = isSparse ? 2 : 0; at < row.length; at++) {
      const index = isSparse ? row[at++] : at
      check(isIndex(index, array.length))
      if (row[at] !== HOLE) array[index] = valueAt(row[at])
    }
    return array
  }

  return valueAt(0)
}

function setProperty(object: any, key: unknown, value: unknown): void {
  check(typeof key === 'string')
  check(key !== '__proto__', 'it has __proto__ for a key')
  object[key] = value
}

/** `Array(length)` would take memory for each hole. */
function emptyArray(length: number): unknown[] {
  const array: unknown[] = []
  array[length - 1] = 0
  delete array[length - 1]
  check(array.length === length)
  return array
}

function leafOf([type, first, ...rest]: any[], valueAt: (number: unknown) => any): unknown {
  const globals: any = globalThis
  if (type === 'Object') {
    const primitive = valueAt(first)
    check(primitive !== undefined && typeof primitive !== 'object')
    return Object(primitive)
  }
  if (VIEW.test(type)) {
    const buffer = valueAt(first)
    check(buffer instanceof ArrayBuffer)
    return new globals[type](buffer, ...rest)
  }
  check(typeof first === 'string')
  if (type === 'Date') return new Date(first)
  if (type === 'BigInt') return BigInt(first)
  if (type === 'RegExp') return new RegExp(first, rest[0])
  if (type === 'ArrayBuffer') return fromBase64(first)
  check(TEXTUAL.test(type), `it has the unknown type ${type}`)
  const [name, member] = type.split('.')
  return member ? globals[name][member].from(first) : new globals[name](first)
}

function fromBase64(base64: string): ArrayBuffer {
  const text = atob(base64)
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes.buffer
}
