import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** A new copy of kairo 0.4.0, since several of its faults leave it unusable. */
export function loadLegacy() {
  // Only its CommonJS build can be loaded twice.
  const path = require.resolve('kairo').replace(/kairo[.\w]+$/, 'kairo.cjs.js')
  delete require.cache[path]
  return require(path)
}

/** The list of values that a watcher of `behavior` gets. */
export function record(behavior) {
  const values = []
  behavior.watch((value) => void values.push(value))
  return values
}

export function inScope(scope, fn) {
  const leave = scope.beginScope()
  try {
    return fn()
  } finally {
    leave()
  }
}

export function boom(message = 'boom') {
  throw new Error(message)
}

/** What `fn` returns, or the message of what it throws. */
export function outcome(fn) {
  try {
    return fn()
  } catch (error) {
    return `threw ${error?.message}`
  }
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve))
