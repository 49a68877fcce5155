import type { Link } from 'alien-signals/system'
import { refresh } from './evaluate.ts'
import { type Derived, Flag } from './node.ts'
import { link, unlink } from './system.ts'
import { requestFlush } from './write.ts'

/**
 * Tells an adapter that a derived value may have changed. Unlike a watcher it is told in the middle of
 * the write, and computes nothing. It is then silent until the value has been read.
 */
export class Observer {
  flags: number = Flag.Watching
  deps: Link | undefined = undefined
  depsTail: Link | undefined = undefined

  constructor(
    source: Derived,
    private readonly listener: { invalidate(): void },
  ) {
    refresh(source)
    link(source, this, 0)
  }

  notify(): void {
    this.flags = Flag.Watching
    this.listener.invalidate()
    requestFlush()
  }

  stop(): void {
    if (this.deps !== undefined) unlink(this.deps, this)
  }
}
