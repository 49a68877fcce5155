import { type KairoScope, recordFollowers, type Recording } from '@kairo/adapter-core'
import { type Ref, shallowRef, toRaw, triggerRef } from 'vue'

/** Vue 3.5 and 3.6 keep a computed's function here. */
type Computed = Ref & { fn(previous: unknown): unknown }

/** Several stores may return one computed. */
const following = new WeakSet<Ref>()

/** Has a Vue computed follow the Solid signals and stores that it reads, from its next run on. */
export function followSolid(getter: Ref, scope: KairoScope): Ref {
  const computed = toRaw(getter) as Computed
  if (following.has(computed)) return getter
  following.add(computed)

  const { fn } = computed
  const recordings: Recording[] = []
  let changes: Ref | undefined
  const stop = () => {
    while (recordings.length) recordings.pop()!.stop()
  }
  const invalidate = () => {
    stop()
    triggerRef(changes!)
  }
  computed.fn = (previous) => {
    stop()
    try {
      return recordFollowers(() => fn(previous), recordings)
    } finally {
      if (recordings.length) {
        if (!changes && !scope.isDisposed()) scope.onDispose(invalidate)
        void (changes ??= shallowRef()).value
        for (const recording of recordings) recording.listen(invalidate)
      }
    }
  }
  return getter
}
