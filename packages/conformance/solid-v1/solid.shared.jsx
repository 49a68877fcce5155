import { createMemo, createResource, Suspense as SolidSuspense } from 'solid-js'

/** A component of the host's own. `setup` returns its view. */
export const plain = (setup) => (props) => setup(props)()

export const Suspense = (props) => (
  <SolidSuspense fallback={props.fallback}>
    <div>{props.children}</div>
  </SolidSuspense>
)

/** Renders its children once `until()` has resolved. */
export function Deferred(props) {
  const [ready] = createResource(() => props.until().then(() => true))
  return createMemo(() => ready() && props.children)
}

/** Only Solid 2 has values that are pending. */
export const pending = (_until, value) => () => value
