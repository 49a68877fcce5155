import { unflatten } from 'devalue'
import { type Data, isPlainObject } from '../reactive/data.ts'
import { encode } from '../serialize.ts'
import type { PersistOptions } from './options.ts'

/** The version of the envelope. Stored data outlives releases, so every past format must stay readable. */
const FORMAT = 1

export function toText(state: Data, { version = 0 }: PersistOptions): string {
  return `{"format":${FORMAT},"version":${version},"state":${encode(state)}}`
}

/** The stored state in its present shape. Throws the reason if it cannot be had. */
export function fromText(text: string, { version = 0, migrate }: PersistOptions): Data {
  const stored = JSON.parse(text)
  if (stored?.format > FORMAT)
    throw new Error(`it is in format ${stored.format}, from a newer @kairo/store`)
  if (stored?.format !== FORMAT || typeof stored.version !== 'number')
    throw new Error('it is not stored state')
  if (stored.version > version)
    throw new Error(`it is version ${stored.version}, newer than this store's ${version}`)

  const state: unknown = unflatten(stored.state)
  if (!isPlainObject(state)) throw new Error('its state is not an object')
  if (stored.version === version) return state

  if (!migrate)
    throw new Error(
      `it is version ${stored.version}, and the store has no migrate() to reach ${version}`,
    )
  const migrated = migrate(state, stored.version)
  if (!isPlainObject(migrated)) throw new Error('migrate() did not return a plain object')
  return migrated
}
