import { fromTable, parse } from '../codec/parse.ts'
import { stringify } from '../codec/stringify.ts'
import { SPARSE } from '../codec/table.ts'
import { type Data, isPlainObject } from '../reactive/data.ts'
import type { Clock } from './clock.ts'
import type { Path } from './defaults.ts'
import type { Revision } from './history.ts'
import type { PersistenceOptions, PersistOptions } from './options.ts'
import { select } from './select.ts'
import type { Steps } from './steps.ts'

/** The version of the envelope. Stored data outlives releases, so every past format must stay readable. */
const FORMAT = 1

/** What a stored text says about itself. */
export interface Envelope {
  version: number
  /** Whether a newer release wrote it. */
  newer: boolean
  /** Whether another library wrote it, with no envelope. */
  plain: boolean
  /** Absent from text that 1.0 or another library wrote. */
  clock: Clock | undefined
  /** The defaults that the user has deleted. */
  deleted: Path[]
  /** An envelope that another library read as state, and wrote back beside its own fields. */
  enclosed: string | undefined
  /** A new copy of its state. Throws the reason if that cannot be had. */
  state(): Data
}

export type Origin = Pick<Envelope, 'clock' | 'deleted' | 'plain'>

/** Turns state into text and back, for one store's options. */
export class Format {
  readonly version: number

  constructor(private readonly options: PersistOptions & PersistenceOptions) {
    this.version = options.version ?? 0
  }

  encode(state: Data): string {
    const { serializer } = this.options
    const body = serializer ? serializer.serialize(state) : stringify(state)
    if (typeof body !== 'string') throw new Error('serialize() did not return a string')
    return body
  }

  /** Whether `state` is too deep to be stored whole. 1.0 had no such limit. */
  isTooDeep(state: Data): boolean {
    return select(state, this.options).leftOut.length > 0
  }

  decode(body: string): Data {
    const { serializer } = this.options
    return serializer ? serializer.deserialize(body) : parse(body)
  }

  wrap({ clock, body }: Partial<Revision>, deleted: Path[], version = this.version): string {
    const header = JSON.stringify({
      format: FORMAT,
      version,
      clock,
      deleted: deleted.length ? deleted : undefined,
    })
    const content = this.options.serializer ? `"text":${JSON.stringify(body)}` : `"state":${body}`
    return `${header.slice(0, -1)},${content}}`
  }

  open(text: string): Envelope {
    const { serializer, cookies } = this.options
    let stored: any
    try {
      stored = JSON.parse(text)
    } catch {
      // Another library's serializer may have written it.
    }
    let plain =
      !Number.isInteger(stored?.format) ||
      !('version' in stored || Object.keys(stored).length === 1)
    let enclosed: string | undefined
    // Later additions to the envelope come after `format`. A store's own fields come before it.
    if (!plain && Array.isArray(stored.state) && Object.keys(stored)[0] !== 'format') {
      const { format, version, clock, deleted, state, ...fields } = stored
      if ((plain = Object.keys(fields).length > 0)) {
        enclosed = JSON.stringify({ format, version, clock, deleted, state })
        text = JSON.stringify(fields)
      }
    }
    const { format = FORMAT, version = 0, clock, deleted } = plain ? ({} as Data) : stored

    const read = () => {
      if (plain) return serializer ? serializer.deserialize(text) : JSON.parse(text)
      if (format > FORMAT) throw new Error(`it is in format ${format}, from a newer @kairo/store`)
      if (format !== FORMAT || typeof version !== 'number')
        throw new Error('it is not stored state')
      if (version > this.version)
        throw new Error(`it is version ${version}, newer than this store's ${this.version}`)
      // No release puts one in a cookie, and its length alone could use up a server's memory.
      if (cookies && stored.state?.some((row: any) => row?.[0] === SPARSE))
        throw new Error('it has a sparse array')
      if (typeof stored.text !== 'string') return fromTable(stored.state)
      if (!serializer) throw new Error('it was written with a serializer, and the store has none')
      return serializer.deserialize(stored.text)
    }
    return {
      version,
      plain,
      enclosed,
      newer: format > FORMAT || version > this.version,
      clock:
        isPlainObject(clock) && Object.values(clock).every(Number.isSafeInteger)
          ? clock
          : undefined,
      deleted: Array.isArray(deleted) ? deleted.filter(Array.isArray) : [],
      state: () => expectObject(read(), 'its state is not an object'),
    }
  }

  /** `text`, less what `omit` names. */
  withoutOmitted(text: string): string {
    const { omit, serializer } = this.options
    if (!omit) return text
    try {
      const { state, plain, clock, deleted, version } = this.open(text)
      const { copy, omitsAny } = select(state(), { omit })
      if (!omitsAny) return text
      if (plain && !serializer) return JSON.stringify(copy)
      const body = this.encode(copy)
      return plain ? body : this.wrap({ ...(clock && { clock }), body }, deleted, version)
    } catch {
      // Text that cannot be read is kept whole.
      return text
    }
  }

  /** What this store keeps of `envelope`, in its present shape. It yields a migration, which may be a promise. */
  *upgrade({ version, plain, state: read }: Envelope): Steps<Data> {
    const { migrate, pick, omit } = this.options
    let state = read()
    if (version !== this.version) {
      if (!migrate)
        throw new Error(
          `it is version ${version}, and the store has no migrate() to reach ${this.version}`,
        )
      state = expectObject(yield migrate(state, version), 'migrate() did not return a plain object')
    } else if (!plain && !pick && !omit) return state
    return this.decode(this.encode(select(state, this.options).copy))
  }
}

function expectObject(value: unknown, reason: string): Data {
  if (!isPlainObject(value)) throw new Error(reason)
  return value
}
