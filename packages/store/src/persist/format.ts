import { parse, stringify, unflatten } from 'devalue'
import { type Data, isPlainObject } from '../reactive/data.ts'
import type { Clock } from './clock.ts'
import type { Path } from './defaults.ts'
import type { Revision } from './history.ts'
import type { PersistOptions } from './options.ts'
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
  /** A new copy of its state. Throws the reason if that cannot be had. */
  state(): Data
}

/** Turns state into text and back, for one store's options. */
export class Format {
  readonly version: number

  constructor(private readonly options: PersistOptions) {
    this.version = options.version ?? 0
  }

  encode(state: Data): string {
    const { serializer } = this.options
    const body = serializer ? serializer.serialize(state) : stringify(state)
    if (typeof body !== 'string') throw new Error('serialize() did not return a string')
    return body
  }

  decode(body: string): Data {
    const { serializer } = this.options
    return serializer ? serializer.deserialize(body) : parse(body)
  }

  wrap({ clock, body }: Revision, deleted: Path[]): string {
    const header = JSON.stringify({
      format: FORMAT,
      version: this.version,
      clock,
      deleted: deleted.length ? deleted : undefined,
    })
    const content = this.options.serializer ? `"text":${JSON.stringify(body)}` : `"state":${body}`
    return `${header.slice(0, -1)},${content}}`
  }

  open(text: string): Envelope {
    const { serializer } = this.options
    let stored: any
    try {
      stored = JSON.parse(text)
    } catch {
      // Another library's serializer may have written it.
    }
    const plain =
      !Number.isInteger(stored?.format) ||
      !('version' in stored || Object.keys(stored).length === 1)
    const { format = FORMAT, version = 0, clock, deleted } = plain ? ({} as Data) : stored

    const read = () => {
      if (plain) return serializer ? serializer.deserialize(text) : JSON.parse(text)
      if (format > FORMAT) throw new Error(`it is in format ${format}, from a newer @kairo/store`)
      if (format !== FORMAT || typeof version !== 'number')
        throw new Error('it is not stored state')
      if (version > this.version)
        throw new Error(`it is version ${version}, newer than this store's ${this.version}`)
      if (typeof stored.text !== 'string') return unflatten(stored.state)
      if (!serializer) throw new Error('it was written with a serializer, and the store has none')
      return serializer.deserialize(stored.text)
    }
    return {
      version,
      plain,
      newer: format > FORMAT || version > this.version,
      clock:
        isPlainObject(clock) && Object.values(clock).every(Number.isSafeInteger)
          ? clock
          : undefined,
      deleted: Array.isArray(deleted) ? deleted.filter(Array.isArray) : [],
      state: () => expectObject(read(), 'its state is not an object'),
    }
  }

  /** Whether `envelope` holds something that `omit` names. */
  holdsOmitted(envelope: Envelope): boolean {
    return !!this.options.omit && select(envelope.state(), this.options).omitsAny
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
