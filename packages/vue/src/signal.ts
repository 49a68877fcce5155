// Vue 3.5 has no public way to ask who is reading, or to hear that nobody is. Its `Dep` knows both,
// so this file, alone in the package, builds on that class.

import type { Signal } from '@kairo/adapter-core'
import { shallowRef } from 'vue'

interface Dep {
  /** Returns a link if something is reading. */
  track(): unknown
  trigger: () => void
}

const Dep = (shallowRef() as unknown as { dep: Dep }).dep.constructor as new () => Dep

const unconfirmed: VueSignal[] = []

class VueSignal extends Dep implements Signal {
  release: Signal['release']
  override trigger = Dep.prototype.trigger.bind(this)
  declare private lastSubscriber: unknown

  get subs(): unknown {
    return this.lastSubscriber
  }

  set subs(link: unknown) {
    this.lastSubscriber = link
    this.releaseIfUnread()
  }

  override track(): boolean {
    if (!super.track()) return false
    // A computed that nothing watches reads without subscribing, and so never unsubscribes.
    if (!this.subs && unconfirmed.push(this) === 1) {
      void Promise.resolve().then(() =>
        unconfirmed.splice(0).forEach((signal) => signal.releaseIfUnread()),
      )
    }
    return true
  }

  private releaseIfUnread(): void {
    if (this.subs || !this.release) return
    this.release()
    // Such a computed would miss later writes, so it has to read again.
    this.trigger()
  }
}

// Asking means subscribing, so the signal that asked is the one handed out next.
let spare = new VueSignal()

export function isReading(): boolean {
  return spare.track()
}

export function createSignal(): Signal {
  const signal = spare
  spare = new VueSignal()
  return signal
}
