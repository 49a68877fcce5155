import { isCollection } from './data.ts'
import { trackerOf } from './reactive.ts'
import type { Listener, Tracker } from './tracker.ts'

/**
 * Tells which key of `state` each write falls under, however deep it is made. `isPending` says
 * whether a key is already known to have changed. Returns the function that stops it.
 */
export function watchKeys(
  state: Tracker,
  isPending: (key: string) => boolean,
  onChange: (key: string) => void,
): () => void {
  const branches = new Map<string, ReturnType<typeof createBranch>>()

  function createBranch(key: string) {
    const members = new Set<Tracker>()
    // Whether a member may have left. It may also be held twice, so only a new walk can tell.
    let doubtful = false

    const enrol = (value: unknown) => {
      for (const values = [value]; values.length;) {
        const tracker = trackerOf(values.pop())
        if (!tracker || tracker === state || members.has(tracker)) continue
        members.add(tracker)
        ;(tracker.listeners ??= new Set()).add(listener)
        const { raw } = tracker
        for (const item of isCollection(raw) ? raw.values() : Object.values(raw)) values.push(item)
      }
    }
    const clear = () => {
      for (const tracker of members) tracker.listeners!.delete(listener)
      members.clear()
    }
    const listener: Listener = (tracker, changedKey, removed, added) => {
      if (doubtful && !isPending(key)) {
        doubtful = false
        clear()
        enrol(state.raw[key])
        if (tracker !== state && !members.has(tracker)) return
      }
      enrol(added)
      doubtful ||= typeof removed === 'object' || changedKey === 'length'
      onChange(key)
    }

    enrol(state.raw[key])
    const branch = { listener, clear }
    branches.set(key, branch)
    return branch
  }

  const dispatch: Listener = (tracker, key, removed, added) =>
    (branches.get(key as string) ?? createBranch(key as string)).listener(
      tracker,
      key,
      removed,
      added,
    )

  Object.keys(state.raw).forEach(createBranch)
  ;(state.listeners ??= new Set()).add(dispatch)
  return () => {
    state.listeners!.delete(dispatch)
    branches.forEach(({ clear }) => clear())
  }
}
