import { onCurrentDispose } from '@kairo/adapter-core'
import { getCurrentScope, onScopeDispose } from 'vue'

/** Calls `stop` when the running Vue scope ends, or whatever else owns the running code. */
export function stopWithOwner(stop: () => void): void {
  if (getCurrentScope()) onScopeDispose(stop)
  onCurrentDispose(stop)
}
