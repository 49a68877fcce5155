import { fail, getRootScope, type KairoRoot } from '@kairo/adapter-core'
import { parse } from './codec/parse.ts'
import { pathTo } from './codec/path.ts'
import { stringify } from './codec/stringify.ts'
import { snapshot } from './reactive/copy.ts'
import { type Data, isPlainObject } from './reactive/data.ts'
import { BaseInstance } from './store/base-instance.ts'
import { CONFIG, type Config } from './store/registry.ts'

/** The state of a root's stores, as JSON text that is safe inside a `<script>` element. */
export function serializeStores(root: KairoRoot): string {
  return encode(snapshotStores(root))
}

/**
 * The same, for the stores that have changed since a call with this `sent`, which remembers them.
 * With no change it returns nothing.
 */
export function serializeChanges(root: KairoRoot, sent: Map<string, string>): string | undefined {
  const changed = new Map<string, Data>()
  for (const [id, state] of snapshotStores(root)) {
    const text = encode(new Map([[id, state]]))
    if (text !== sent.get(id)) changed.set(id, state)
    sent.set(id, text)
  }
  return changed.size ? encode(changed) : undefined
}

/** A copy of each store's state, by id, for a framework that has a serializer of its own. */
export function snapshotStores(root: KairoRoot): Map<string, Data> {
  const provided = getRootScope(root).provided()
  const states = new Map((provided.get(CONFIG) as Config | undefined)?.state)
  for (const value of provided.values()) {
    if (value instanceof BaseInstance) states.set(value.definition.id, value.serializable())
  }
  return snapshot(states)
}

/** `state` is a snapshot, which holds no proxy. */
export function encode(state: unknown): string {
  try {
    return stringify(state)
  } catch (cause) {
    if (cause instanceof RangeError && /stack/i.test(cause.message))
      fail('Cannot serialize state that is nested so deep. Keep it within 1000 levels.')
    const { message, cause: value } = cause as Error
    const path = pathTo(value, state)
    throw new Error(
      `[kairo] Cannot serialize the state at ${path}: ${message}. Keep functions and class instances out of state that is sent or stored.`,
      { cause },
    )
  }
}

export function parseStores(state: string | readonly unknown[]): Map<string, Data> {
  try {
    const states: unknown = parse(typeof state === 'string' ? state : JSON.stringify(state))
    if (states instanceof Map && [...states.values()].every(isPlainObject)) return states
  } catch {
    // Reported below, with the fix.
  }
  fail('configureStores() cannot read its state. Pass what serializeStores() returned, unchanged.')
}
