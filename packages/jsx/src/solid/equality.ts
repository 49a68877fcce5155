export const BUILD = /* @__PURE__ */ Symbol.for('kairo.build')

export const isBlock = (value: unknown): boolean => Array.isArray(value) && BUILD in value

/** `mutArray`, `mutMap` and `mutSet` change in place, so the same collection may be news. */
export const isUnchanged = (before: unknown, after: unknown): boolean =>
  Object.is(before, after) &&
  (Array.isArray(after) ? BUILD in after : !(after instanceof Map || after instanceof Set))
