import { type Data, isList, isPlainObject, safeKeys } from '../reactive/data.ts'
import { reactive } from '../reactive/reactive.ts'
import { toRaw } from '../reactive/tracker.ts'
import type { Instance } from '../store/instance.ts'
import { absentPaths, type Path, valueAt } from './defaults.ts'
import type { Format } from './format.ts'
import { idOf, match } from './match.ts'
import { applyChanges } from './merge.ts'
import type { PersistOptions } from './options.ts'
import type { Report } from './report.ts'
import { select } from './select.ts'
import { countReferences, kindOf, same } from './values.ts'

/** The stored part of a running store: it reads that as text, and loads other state into it. */
export class LiveState {
  /** Its text when it was last read or loaded. */
  body: string
  private readonly raw: Data
  private readonly defaultsBody: string
  /** The lists that it began with, until stored state is loaded. */
  private firstLists: [Path, unknown][]
  private reported = new Set<string>()
  private resets = 0

  constructor(
    private readonly instance: Instance,
    private readonly options: PersistOptions,
    private readonly format: Format,
    private readonly report: Report,
  ) {
    this.raw = toRaw(instance.store.$state)
    this.body = this.read()
    // Keys that a plugin has added count as defaults too.
    const added = safeKeys(this.raw).filter((key) => key in instance.store)
    const defaults = {
      ...Object.fromEntries(added.map((key) => [key, this.raw[key]])),
      ...instance.initialState(),
    }
    this.defaultsBody = this.capture(defaults).body
    this.firstLists = listsIn(this.raw, format.decode(this.body))
  }

  /** A new copy of the defaults. */
  defaults(): Data {
    return this.format.decode(this.defaultsBody)
  }

  /** The defaults that the user has deleted. */
  deleted(): Path[] {
    return absentPaths(this.defaults(), this.raw)
  }

  /** Whether `$reset` has been called since this was last asked. */
  takeReset(): boolean {
    return this.resets !== (this.resets = this.instance.resets)
  }

  /** Reads the state again. If it has changed, returns the text that it had. */
  refresh(): string | undefined {
    this.instance.sync()
    const { body, format } = this
    const next = this.read()
    // A serializer that encrypts gives new text each time.
    if (
      next === body ||
      (this.options.serializer && same(format.decode(next), format.decode(body)))
    )
      return
    this.body = next
    return body
  }

  /**
   * The lists in `state`, a copy of this one, that were assigned before anything was loaded.
   * Such a list, fetched at start-up perhaps, replaces the stored one and does not add to it.
   */
  replacedLists(before: Data, state: Data): Set<object> {
    return new Set(
      this.firstLists
        .filter(
          ([path, list]) =>
            toRaw(valueAt(this.raw, path)) !== list &&
            !same(valueAt(before, path), valueAt(state, path)),
        )
        .map(([path]) => valueAt(state, path) as object),
    )
  }

  forgetFirstLists(): void {
    this.firstLists = []
  }

  /** Edits the store, in place and as one patch, until it holds `state`, which is used up. */
  load(state: Data, isUsersEdit?: boolean): void {
    const { instance, options, raw } = this
    instance.sync()
    this.forgetFirstLists()
    const accepts = this.reported.size ? this.accepts : undefined
    // A wrong guess would hand what is not stored of these items to another item.
    const { copy, copies, partial: unguessable } = select(raw, options, accepts)
    if (options.pick || options.omit) {
      const [held, heldInCopy] = [countReferences(raw, toRaw), countReferences(copy)]
      let inLists: Map<object, number>[] | undefined
      for (const [source, part] of copies) {
        if (!kindOf(part) || idOf(part) || !(held.get(source)! > heldInCopy.get(part)!)) continue
        const [listed, listedInCopy] = (inLists ??= [raw, copy].map((root) =>
          countReferences(root, toRaw, isList),
        ))
        // Unstored state holds it too. A stored selection may have moved to another object, so it is replaced.
        if (!listedInCopy!.get(part)) Object.preventExtensions(part)
        else if (listed!.get(source)! > listedInCopy!.get(part)!) unguessable.add(part)
      }
    }
    const matches = match(copy, state, { mayGuess: (old) => !unguessable.has(old) })
    instance.subscriptions.patch(() => {
      applyChanges(copy, state, {
        origins: copies,
        matches,
        live: { wrap: reactive, unwrap: toRaw },
      })
      if (isUsersEdit) return
      instance.restorations++
      // Read inside the patch, so that what subscribers write in answer counts as an edit.
      this.body = this.read()
    })
  }

  /** The text that it has now. */
  read(): string {
    const { body, leftOut } = this.capture(this.raw)
    const unreported = leftOut.filter((reason) => !this.reported.has(reason))
    this.reported = new Set(leftOut)
    if (unreported.length) this.report('unstorable', unreported.slice(0, 5).join(', '))
    return body
  }

  private capture(state: Data): { body: string; leftOut: string[] } {
    const { options, format } = this
    try {
      const selection = select(state, options)
      if (!selection.leftOut.length)
        return { leftOut: selection.leftOut, body: format.encode(selection.copy) }
    } catch {
      // The slower pass below finds the values at fault.
    }
    const selection = select(state, options, this.accepts)
    return { leftOut: selection.leftOut, body: format.encode(selection.copy) }
  }

  private accepts = (value: unknown): boolean => {
    try {
      return typeof value === 'string' || !!this.format.encode({ value })
    } catch {
      return false
    }
  }
}

/** The lists of `state` that plain objects lead to, where `stored`, its copy, has them too. */
function listsIn(
  state: any,
  stored: unknown,
  path: Path = [],
  seen = new Set(),
): [Path, unknown][] {
  if (Array.isArray(stored)) return [[path, toRaw(state)]]
  if (!isPlainObject(stored) || !state || seen.has(stored)) return []
  seen.add(stored)
  return safeKeys(stored).flatMap((key) =>
    listsIn(toRaw(state)[key], stored[key], [...path, key], seen),
  )
}
