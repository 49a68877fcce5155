import { createReactiveSystem } from 'alien-signals/system'
import { recompute, releaseDerived } from './evaluate.ts'
import type { Derived } from './node.ts'
import { enqueue, type Watcher } from './watch.ts'

export const { link, unlink, propagate, checkDirty, shallowPropagate } = createReactiveSystem({
  // Sources are written eagerly, so only derived values are ever asked to update.
  update: (node) => recompute(node as Derived),
  notify: (node) => enqueue(node as Watcher),
  unwatched: (node) => {
    if (node.deps) releaseDerived(node as Derived)
  },
})
