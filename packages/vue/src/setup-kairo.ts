import {
  createComponentScope,
  failOutsideComponent,
  getOwningScope,
  setUpComponent,
  type UseProp,
} from '@kairo/adapter-core'
import { effectScope, getCurrentScope, queuePostFlushCb, type SetupContext } from 'vue'
import { type Bindings, toBindings } from './bindings.ts'
import { adapter, host, isServer } from './host.ts'
import { currentInstance, endsWith } from './instance.ts'
import { attach } from './lifecycle.ts'

/**
 * Makes the `setup` option of a single-file component. Behaviors among the bindings reach the
 * template as values.
 *
 * @example
 * export default defineComponent({ setup: setupKairo(() => ({ theme: inject(Theme).name })) })
 */
export function setupKairo<
  Props extends object,
  Result,
  Context extends SetupContext<any, any> = SetupContext,
>(
  setup: (props: Props, useProp: UseProp<Props>, context: Context) => Result,
): (props: Props, context: Context) => Bindings<Result> {
  return (props, context) => {
    const scope = createComponentScope(adapter)
    const result = setUpComponent(adapter, scope, props, setup, context)
    attach(scope)
    if (!(result instanceof Promise)) return toBindings(result)
    return result.then(toBindings, (error) => {
      scope.end()
      throw error
    })
  }
}

/**
 * Runs `setup` in a kairo scope, for `<script setup>` and composables.
 *
 * @example
 * const { count, increment } = useKairo(() => inject(Counter))
 */
export function useKairo<Result>(setup: () => Result): Bindings<Result> {
  if (getOwningScope()) return toBindings(setup())
  if (!host.owner()) failOutsideComponent('useKairo')
  const instance = currentInstance()
  const owner = getCurrentScope() ? undefined : effectScope(true)
  const setUp = () => {
    const made = createComponentScope(adapter)
    return [made, setUpComponent(adapter, made, {}, () => setup(), undefined)] as const
  }
  const [scope, result] = owner ? owner.run(setUp)! : setUp()
  if (owner) scope.onDispose(() => owner.stop())

  if (instance && endsWith(instance)) {
    attach(scope)
    return toBindings(result)
  }
  host.onCleanup(() => scope.unmount(true))
  if (instance) {
    // A detached effect scope, as shared composables make, outlives the component that it began in.
    scope.standAlone()
    if (!isServer()) queuePostFlushCb(() => scope.mount(true))
  } else if (scope.getParent()) {
    // An app's context has no mount to wait for, other than the app's own.
    scope.followParent()
  } else {
    scope.mount(true)
  }
  return toBindings(result)
}
