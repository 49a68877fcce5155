import {
  enteredScope,
  failOutsideComponent,
  leave,
  runSetup,
  settle,
  startNow,
  TreeScope,
  type UseProp,
} from '@kairo/adapter-core'
import { getCurrentInstance, getCurrentScope, type SetupContext } from 'vue'
import { type Bindings, toBindings } from './bindings.ts'
import { host } from './host.ts'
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
    const scope = new TreeScope(host.scope(), true)
    const result = runSetup(host, scope, props, setup, context)
    attach(scope)
    if (!(result instanceof Promise)) return toBindings(result)
    return result.then(toBindings, (error) => {
      scope.dispose()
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
  if (enteredScope()?.isComponent) return toBindings(setup())
  if (!host.owner()) failOutsideComponent('useKairo')
  const scope = new TreeScope(enteredScope() ?? host.scope(), true)
  const result = getCurrentScope()
    ? scope.setUp(setup)
    : host.isolate(scope, () => scope.setUp(setup))
  if (getCurrentInstance()) {
    attach(scope)
  } else {
    // An effect scope or an app context has no mount to wait for, other than the app's own.
    host.onCleanup(() => {
      leave(scope)
      settle()
    })
    if (scope.parentScope) scope.followParent()
    else startNow(scope)
  }
  return toBindings(result)
}
