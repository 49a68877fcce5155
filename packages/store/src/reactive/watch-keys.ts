import { Branch } from './branch.ts'
import type { Observer, Tracker } from './tracker.ts'

/**
 * Tells which key of `state` each write falls under, however deep it is made. Returns the function
 * that stops it.
 */
export function watchKeys(state: Tracker, onChange: (key: string) => void): () => void {
  const branches = new Map<unknown, Branch>()
  const branchOf = (key: unknown) => {
    if (!branches.has(key))
      branches.set(key, new Branch(state, { onWrite: () => onChange(key as string) }))
    return branches.get(key)!
  }
  const observer: Observer = {
    onWrite(write) {
      branchOf(write.key).update(write)
      if (!write.added.length) branches.delete(write.key)
    },
  }

  state.forEach((value, key) => branchOf(key).add(value))
  state.observe(observer)
  return () => {
    state.unobserve(observer)
    state.forEach((value, key) => branches.get(key)?.remove(value))
  }
}
