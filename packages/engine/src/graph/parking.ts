// alien-signals links both ways, so an input would keep its unwatched readers alive. Parking
// removes the input's half of each link. The reader keeps its half, and with it its cached value.

import { clock, type Derived, Flag, isDerived, type Source } from './node.ts'

const LOOSE = -1
/** How many unwatched values a write may have to step over before they are parked early. */
const LOOSE_LIMIT = 100

const loose: Derived[] = []
const stack: Derived[] = []
let scheduled = false

/** Parks `node` after the current job, so that repeated reads do not relink it each time. */
export function parkLater(node: Derived): void {
  if (node.parkedAt === LOOSE) return
  node.parkedAt = LOOSE
  loose.push(node)
  if (scheduled) return
  scheduled = true
  void Promise.resolve().then(() => {
    scheduled = false
    parkLoose()
  })
}

export function parkIfCrowded(): void {
  if (loose.length > LOOSE_LIMIT) parkLoose()
}

function parkLoose(): void {
  for (let node; (node = loose.pop());) {
    if (node.parkedAt === LOOSE) node.parkedAt = 0
    park(node)
  }
}

/** Parks `root` if nothing reads it, and then whatever only it was reading. */
export function park(root: Derived): void {
  for (let node: Derived | undefined = root; node; node = stack.pop()) {
    if (node.subs || node.flags & Flag.Parked) continue
    node.flags |= Flag.Parked
    node.parkedAt = clock.now
    for (let link = node.deps; link; link = link.nextDep) {
      const { dep, prevSub, nextSub } = link
      if (nextSub) nextSub.prevSub = prevSub
      else dep.subsTail = prevSub
      if (prevSub) prevSub.nextSub = nextSub
      else dep.subs = nextSub
      link.prevSub = link.nextSub = undefined
      if (!dep.subs && dep.deps) stack.push(dep as Derived)
    }
  }
}

/** Links `root` and its parked inputs back in, marked by what they missed. */
export function unpark(root: Derived): void {
  root.flags &= ~Flag.Parked
  for (let node: Derived | undefined = root; node; node = stack.pop()) {
    for (let link = node.deps; link; link = link.nextDep) {
      const { dep } = link
      const tail = (link.prevSub = dep.subsTail)
      if (tail) tail.nextSub = link
      else dep.subs = link
      dep.subsTail = link
      node.flags |= (dep as Source).changedAt > node.parkedAt ? Flag.Dirty : Flag.Pending
      if (dep.flags & Flag.Parked && isDerived(dep)) {
        dep.flags &= ~Flag.Parked
        stack.push(dep)
      }
    }
  }
}
