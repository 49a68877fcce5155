import type { DerivedSource, HostSignal } from '@kairo/adapter-core'
import { computed, type Ref, shallowRef, triggerRef } from 'vue'
import { createBareSignal, createWatchedRef } from './internals.ts'

class Signal implements HostSignal {
  constructor(
    private readonly written: Ref<unknown>,
    private readonly read = written,
  ) {}

  track(): void {
    void this.read.value
  }

  trigger(): void {
    triggerRef(this.written)
  }
}

const unconfirmed: (() => void)[] = []

export function createSignal(derived?: DerivedSource): HostSignal {
  return derived ? createDerivedSignal(derived) : (createBareSignal() ?? new Signal(shallowRef()))
}

function createDerivedSignal(derived: DerivedSource): HostSignal {
  const release = () => {
    derived.release()
    // A computed that nothing watches would miss later writes, so it has to ask again.
    triggerRef(ref)
  }
  const [ref, isRead] = createWatchedRef(release)
  const version = computed(() => {
    void ref.value
    // In 3.5 such a computed reads without subscribing, and so never unsubscribes.
    if (!isRead() && unconfirmed.push(() => isRead() || release()) === 1)
      queueMicrotask(() => unconfirmed.splice(0).forEach((check) => check()))
    return derived.version()
  })
  return new Signal(ref, version)
}
