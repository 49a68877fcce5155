import type { Signal } from '@kairo/adapter-core'
import { isServer } from '@solidjs/web'
import { createSignal as createSolidSignal, getObserver, runWithOwner } from 'solid-js'

const OPTIONS = { equals: false, ownedWrite: true } as const

export const isReading = (): boolean => !isServer && !!getObserver()

export const createSignal = (derived: boolean): Signal => new SolidSignal(derived)

class SolidSignal implements Signal {
  release: Signal['release']
  declare readonly trigger: () => void
  declare private readonly subscribe: () => void

  constructor(derived: boolean) {
    const options = derived ? { ...OPTIONS, unobserved: this.unobserved.bind(this) } : OPTIONS
    // Unowned, or the development build would keep the first reader alive through it.
    const [subscribe, notify] = runWithOwner(null, () => createSolidSignal(undefined, options))
    this.subscribe = subscribe
    this.trigger = notify.bind(undefined, undefined)
  }

  track(): boolean {
    if (!getObserver()) return false
    this.subscribe()
    return true
  }

  private unobserved(): void {
    this.release?.()
  }
}
