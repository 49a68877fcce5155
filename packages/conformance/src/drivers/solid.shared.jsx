import { createMemo, Loading } from 'solid-js'

/** A component of the host's own. `setup` returns its view. */
export const plain = (setup) => (props) => setup(props)()

export const Suspense = (props) => (
  <Loading fallback={props.fallback}>
    <div>{props.children}</div>
  </Loading>
)

/** Renders its children once `until()` has resolved. */
export function Deferred(props) {
  const ready = createMemo(() => props.until().then(() => true))
  return <>{ready() && props.children}</>
}

/** A reader of `value`, which is pending until `until()` has resolved. */
export const pending = (until, value) => createMemo(() => until().then(() => value))
