const PORTABLE = /* @__PURE__ */ Symbol.for('kairo.portable')

/** Marks a component as compiled from a portable file, which changes how props are handed to it. */
export function portable<Component extends object>(component: Component): Component {
  ;(component as Record<symbol, boolean>)[PORTABLE] = true
  return component
}

export const isPortable = (component: unknown): boolean =>
  !!(component as Record<symbol, boolean> | undefined)?.[PORTABLE]

/** The default of a destructured prop. */
export const or = <T>(value: T | undefined, fallback: T): T =>
  value === undefined ? fallback : value
