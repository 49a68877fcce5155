import type { trackerOf } from '../reactive/reactive.ts'
import { batch, edit } from '../reactive/tracker.ts'
import { announce } from '../store/actions.ts'
import type { Tracking } from '../store/instance.ts'
import type { PiniaInstance } from './instance.ts'
import { Twins } from './twins.ts'

/**
 * Keeps a copy of a Pinia store's state in `instance.state`, for plugins that record or edit state
 * in place, as undo and persistence do. They see its patches and actions as any store's.
 */
export class Mirror {
  private readonly twins: Twins
  private readonly patchCopy: (change: () => void, payload?: object) => void
  private scheduled = false
  private busy = false
  private patching = 0

  constructor(
    private readonly instance: PiniaInstance & Tracking,
    track: typeof trackerOf,
  ) {
    const { subscriptions, mutations, state } = instance
    this.twins = new Twins(mutations.state(), state, instance.members, track, () => this.schedule())
    this.patchCopy = subscriptions.patch.bind(subscriptions)
    // A plugin's patch of the copy becomes a patch of the store.
    subscriptions.patch = (change, payload) => batch(() => this.patch(change, payload))
  }

  /** Runs `change`, which writes to either side, as one patch of the copy. */
  patch(change: () => void, payload?: object): void {
    this.sync()
    this.patching++
    try {
      this.patchCopy(() => {
        try {
          change()
        } finally {
          this.pull()
        }
      }, payload)
    } finally {
      this.patching--
      this.sync()
    }
  }

  action(name: string, args: unknown[], run: () => unknown): unknown {
    if (!this.instance.actionListeners.size) return run()
    this.sync()
    return announce(this.instance, name, args, () => {
      try {
        return run()
      } finally {
        this.sync()
      }
    })
  }

  sync(): void {
    if (this.twins.hasEdits() && !this.patching && !this.busy)
      this.instance.mutations.report(() => this.exclusively(() => this.twins.push()))
    this.pull()
  }

  stop(): void {
    this.twins.stop()
  }

  private pull(): void {
    if (this.twins.isStale() && !this.busy) edit(() => this.exclusively(() => this.twins.pull()))
  }

  /** Watchers that a copied write wakes may ask for a sync in the middle of this one. */
  private exclusively(transfer: () => void): void {
    this.busy = true
    try {
      transfer()
    } finally {
      this.busy = false
    }
  }

  /** Writes are gathered, so that a pass over a list compares the list once. */
  private schedule(): void {
    if (this.scheduled) return
    this.scheduled = true
    void Promise.resolve().then(() => {
      this.scheduled = false
      this.sync()
    })
  }
}
