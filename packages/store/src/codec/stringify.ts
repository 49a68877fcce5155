import { isPlainObject } from '../reactive/data.ts'
import { CONSTANTS, HOLE, isIndex, SPARSE, TEXTUAL } from './table.ts'

/** Gives the number that stands for a value. */
type Refer = (value: unknown) => number

/**
 * `root` as JSON text that is safe inside a `<script>` element.
 * If a value cannot be written, it is the `cause` of the error.
 */
export function stringify(root: unknown): string {
  const rows: unknown[] = []
  const numbers = new Map<unknown, number>()

  function refer(value: unknown): number {
    if (!value || value === Infinity || value === -Infinity)
      for (const [number, constant] of CONSTANTS)
        if (Object.is(value, constant)) return number as number
    let number = numbers.get(value)
    if (number === undefined) {
      numbers.set(value, (number = rows.push(null) - 1))
      rows[number] = rowOf(value, refer)
    }
    return number
  }

  const number = refer(root)
  return JSON.stringify(number < 0 ? number : rows).replace(
    /[<\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  )
}

function refuse(value: unknown, reason: string): never {
  throw new TypeError(reason, { cause: value })
}

function rowOf(value: any, refer: Refer): unknown {
  const primitive = typeof value
  if (primitive === 'function' || primitive === 'symbol') refuse(value, `it is a ${primitive}`)
  if (primitive === 'bigint') return ['BigInt', `${value}`]
  if (primitive !== 'object' || !value) return value
  if (Array.isArray(value)) return arrayRow(value, refer)

  // Not instanceof, which fails for an object of another realm.
  const type = Object.prototype.toString.call(value).slice(8, -1)
  switch (type) {
    case 'Object':
      return objectRow(value, refer)
    case 'Set':
      return listRow(type, value, refer)
    case 'Map':
      return listRow(type, [...value].flat(), refer)
    case 'Date':
      return [type, Number.isNaN(+value) ? '' : value.toISOString()]
    case 'RegExp':
      return value.flags ? [type, value.source, value.flags] : [type, value.source]
    case 'ArrayBuffer':
      return [type, toBase64(new Uint8Array(value))]
    case 'BigInt':
    case 'Boolean':
    case 'Number':
    case 'String':
      return ['Object', refer(value.valueOf())]
  }
  if (TEXTUAL.test(type)) return [type, value.toString()]
  return ArrayBuffer.isView(value) ? [type, ...viewCells(value, refer)] : objectRow(value, refer)
}

function listRow(type: string, items: Iterable<unknown>, refer: Refer): unknown[] {
  const row: unknown[] = [type]
  for (const item of items) row.push(refer(item))
  return row
}

function objectRow(object: any, refer: Refer): unknown {
  if (!isPlainObject(object)) refuse(object, 'it is an instance of a class')
  const isEnumerable = (key: symbol) => Object.prototype.propertyIsEnumerable.call(object, key)
  const keys = Object.keys(object)
  if (keys.includes('__proto__') || Object.getOwnPropertySymbols(object).some(isEnumerable))
    refuse(object, 'it has a symbol or __proto__ for a key')
  const row: Record<string, number> = {}
  for (const key of keys) row[key] = refer(object[key])
  return Object.getPrototypeOf(object) ? row : ['null', ...Object.entries(row).flat()]
}

function arrayRow(array: unknown[], refer: Refer): number[] {
  const { length } = array
  const row = []
  while (row.length in array) row.push(refer(array[row.length]))
  if (row.length === length) return row

  // It has holes, and takes the form that is likely to be the shorter text.
  const indexes = Object.keys(array)
    .filter((key) => `${+key}` === key && isIndex(+key, length))
    .map(Number)
  const width = `${length},`.length
  return (length - indexes.length) * 3 > (indexes.length + 1) * width + 3
    ? [SPARSE, length, ...indexes.flatMap((index) => [index, refer(array[index])])]
    : Array.from(array, (item, index) => (index in array ? refer(item) : HOLE))
}

function viewCells(view: any, refer: Refer): number[] {
  // A Buffer of Node's lies in a pool, beside data that is not its own.
  if ((globalThis as any).Buffer?.isBuffer(view)) view = new Uint8Array(view)
  const { buffer, byteOffset, byteLength, length = byteLength } = view
  return byteLength === buffer.byteLength ? [refer(buffer)] : [refer(buffer), byteOffset, length]
}

function toBase64(bytes: Uint8Array & { toBase64?(): string }): string {
  if (bytes.toBase64) return bytes.toBase64()
  let text = ''
  // In pieces, since a call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 4096)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 4096))
  return btoa(text)
}
