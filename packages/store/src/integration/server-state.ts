import { type KairoScope, pauseUpdates } from '@kairo/adapter-core'
import { snapshot } from '../reactive/copy.ts'
import { type Data, isData, isPlainObject, safeKeys } from '../reactive/data.ts'
import { equal } from '../reactive/equal.ts'
import { parseStores } from '../serialize.ts'
import type { BaseInstance } from '../store/base-instance.ts'
import { instanceOf } from '../store/instance.ts'
import { keyOf } from '../store/registry.ts'
import { contentsOf, fill } from './entries.ts'
import { rewindStore } from './rewind.ts'

/** The states of some stores, as text or by id. */
export type SentState = string | Map<string, Data>

const read = (sent: SentState) => (sent instanceof Map ? snapshot(sent) : parseStores(sent))

/** What a server has sent for the stores of one root. The registry tells it of each new store. */
export class ServerState {
  /** By store id, the server's last word, or else the defaults. No store shares these objects. */
  private readonly known = new Map<string, Data>()
  /** The states from fragments, until their stores are made. */
  private readonly fragments = new Map<string, Data[]>()
  /** The ids of the stores that have yet to begin with their known state. */
  private readonly untaken = new Set<string>()
  /** The ids of the stores whose known state may have come from the visitor's cookies. */
  private readonly personal = new Set<string>()
  private rewinding: ((instance: BaseInstance) => void) | undefined

  constructor(
    private readonly scope: KairoScope,
    readonly rewinds: boolean,
  ) {}

  receive(sent: SentState, { fragment = false, prerendered = false } = {}): void {
    for (const [id, state] of read(sent)) {
      const instance = this.instanceOf(id)
      if (!fragment) {
        const next = instance && prerendered ? this.withCookies(instance, state) : state
        if (instance) update(instance, this.known.get(id) ?? {}, next)
        else this.untaken.add(id)
        this.known.set(id, next)
        if (!prerendered) this.personal.add(id)
      } else if (instance) update(instance, defaultsOf(instance), state)
      else this.fragments.set(id, [...(this.fragments.get(id) ?? []), state])
    }
  }

  rewind(parts: readonly SentState[]): () => void {
    const states = new Map(parts.flatMap((sent) => [...read(sent)]))
    const steps = [pauseUpdates()]
    const outer = this.rewinding
    const rewind = (this.rewinding = (instance) => {
      const state = states.get(instance.definition.id)
      if (state) steps.push(rewindStore(instance, state))
    })
    steps.push(() => (this.rewinding = outer))
    const restore = () => {
      try {
        steps.pop()?.()
      } finally {
        if (steps.length) restore()
      }
    }
    try {
      for (const id of states.keys()) {
        const instance = this.instanceOf(id)
        if (instance) rewind(instance)
      }
    } catch (error) {
      restore()
      throw error
    }
    return restore
  }

  /** The state that a new store begins with. One that is made again, after `$dispose`, gets none. */
  stateOf(id: string): Data | undefined {
    return this.untaken.has(id) ? snapshot(this.known.get(id)) : undefined
  }

  /** Called before plugins load anything into a new store. */
  onBuilt(instance: BaseInstance): void {
    const { id } = instance.definition
    if (!this.untaken.has(id) && this.rewinds)
      this.known.set(id, { ...snapshot(instance.serializable()), ...instance.initialState() })
  }

  onReady(instance: BaseInstance): void {
    const { id } = instance.definition
    this.untaken.delete(id)
    for (const state of this.fragments.get(id) ?? []) update(instance, defaultsOf(instance), state)
    this.fragments.delete(id)
    this.rewinding?.(instance)
  }

  /** A prerendered page has the defaults in place of what cookies hold, and that is no change. */
  private withCookies(instance: BaseInstance, state: Data): Data {
    const { id, options } = instance.definition
    if (!options.persist || !this.personal.has(id)) return state
    const merged = snapshot(this.known.get(id)!)
    applyChanges(merged, defaultsOf(instance), state)
    return merged
  }

  private instanceOf(id: string): BaseInstance | undefined {
    return this.scope.provided().get(keyOf(id)) as BaseInstance | undefined
  }
}

// A Pinia store works its defaults out only when it is looked into.
const defaultsOf = ({ exposed }: BaseInstance) => instanceOf(exposed).initialState()

/** Makes the server's changes as one patch, which like a load from storage cannot be undone. */
function update(instance: BaseInstance, before: Data, after: Data): void {
  if (equal(before, after)) return
  instance.exposed.$patch((state: Data) => {
    applyChanges(state, before, snapshot(after))
    instance.restorations++
  })
}

/** Goes into plain objects key by key. A list or a Map that has changed gets the server's contents. */
function applyChanges(target: Data, before: Data, after: Data, parents = new Set<Data>()): void {
  parents.add(after)
  for (const key of safeKeys(after)) {
    const [was, is, live] = [before[key], after[key], target[key]]
    if (Object.hasOwn(before, key) && equal(was, is)) continue
    if ([was, is, live].every(isPlainObject) && !parents.has(is) && was.id === is.id) {
      for (const gone of safeKeys(was)) if (!Object.hasOwn(is, gone)) delete live[gone]
      applyChanges(live, was, is, parents)
    } else if (
      isData(live) &&
      isData(is) &&
      !isPlainObject(is) &&
      live.constructor === is.constructor
    ) {
      const held = new Map(contentsOf(live))
      fill(
        live,
        contentsOf(is).map(([at, item]) => [at, equal(held.get(at), item) ? held.get(at) : item]),
      )
    } else if (!Object.hasOwn(target, key) || !equal(live, is)) target[key] = is
  }
  parents.delete(after)
}
