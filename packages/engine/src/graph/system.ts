import { createReactiveSystem } from 'alien-signals/system'
import { recompute, releaseDerived } from './evaluate.ts'
import { type Derived, isDerived, type Source } from './node.ts'
import type { Watcher } from './watch.ts'
import { confirm } from './write.ts'

export const { link, unlink, propagate, checkDirty, shallowPropagate } = createReactiveSystem({
  update: (node) => (isDerived(node) ? recompute(node) : confirm(node as Source)),
  notify: (node) => (node as Watcher).notify(),
  unwatched: (node) => {
    if (node.deps) releaseDerived(node as Derived)
  },
})
