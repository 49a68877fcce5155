// State as JSON, in the format of devalue 6. It is a table with a row for each distinct value, the
// root first. A row refers to others by number, so shared objects and cycles survive:
//
//   { at: new Date(0), tags: ['a', 'a'] }  →  [{"at":1,"tags":2},["Date","1970-…"],[3,3],"a"]
//
// Stored state is in this format, so not a byte of it may change.

/** The values that JSON lacks have no row. Each has a number of its own. */
export const CONSTANTS = new Map<unknown, unknown>([
  [-1, undefined],
  [-3, NaN],
  [-4, Infinity],
  [-5, -Infinity],
  [-6, -0],
])

/** In an array's row, an index that has no item. */
export const HOLE = -2

/** Begins the row of an array that is mostly holes: `[SPARSE, length, index, item, …]`. */
export const SPARSE = -7

/** The types whose row is `[type, String(value)]`. */
export const TEXTUAL = /^(URL(SearchParams)?|Temporal\.\w+)$/

export const isIndex = (value: any, length: number): boolean =>
  value >>> 0 === value && value < length
