// Two faults of 0.4.0's derived values would become faults of views. One that throws breaks the
// whole graph. One that nobody watches stays linked to its inputs, keeping its component alive.

import { type Behavior, ComputationalBehavior } from 'kairo'
import { capture, Failure, unbox } from '../outcome.ts'
import { Flag, installed, type Node, nodeOf, reportRead } from './internals.ts'
import { wrapValue } from './wrap-value.ts'

const suspects: Node[] = []

export function mendDerived(): void {
  const { prototype } = ComputationalBehavior
  const { watch } = prototype

  wrapValue(
    ComputationalBehavior,
    (read) =>
      function () {
        reportRead(this, true)
        const node = guard(this)
        if (node.flags & Flag.Stale) unlinkLater(node)
        return unbox(read.call(this))
      },
  )

  prototype.watch = function (callback, onError) {
    const node = guard(this)
    const stop = watch.call(this, (value) =>
      onError && value instanceof Failure ? onError(value.error) : callback(unbox(value)),
    )
    return () => {
      stop()
      unlinkIfUnread(node)
    }
  }
}

export function guard(behavior: Behavior<unknown>): Node {
  const node = nodeOf(behavior)
  // A suspended value throws to wait.
  if (node.derive || node.flags & Flag.Suspends) return node
  let last = node.value
  const derive = node.collect!
  node.derive = installed.hooks.derive.bind(undefined, behavior, derive)
  node.collect = () => {
    // 0.4.0 unlinks an unread value once a write has passed through, but would run it first.
    if (node.flags & Flag.Marked && isUnread(node)) return node.value
    for (let link = node.first_source; link; link = link.next_source) unlinkLater(link.source)
    return capture(() => (last = node.derive!(last)))
  }
  return node
}

function isUnread(node: Node): boolean {
  return !node.last_effect && !node.last_observer
}

function unlinkLater(node: Node): void {
  if (node.collect && suspects.push(node) === 1) {
    void Promise.resolve().then(() => suspects.splice(0).forEach(unlinkIfUnread))
  }
}

function unlinkIfUnread(node: Node): void {
  let link = node.first_source
  if (!link || !isUnread(node)) return
  node.first_source = node.last_source = null
  node.flags = (node.flags & ~Flag.RelinksAll) | Flag.RelinksChanged | Flag.Stale
  for (; link; link = link.next_source) {
    const { source } = link
    const { prev_observer: previous, next_observer: next } = link.observer_ref
    if (next) next.prev_observer = previous
    else source.last_observer = previous
    if (previous) previous.next_observer = next
    else source.first_observer = next
    unlinkIfUnread(source)
  }
}
