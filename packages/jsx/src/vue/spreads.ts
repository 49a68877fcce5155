import { camelize } from 'vue'
import type { Props } from '../dom/element-props.ts'

function copyProp(target: Props, source: Props, key: string): void {
  // Reading `children` evaluates them, and they may never be shown.
  if (key !== 'children') target[key] = source[key]
  else
    Object.defineProperty(target, key, {
      configurable: true,
      enumerable: true,
      get: () => source[key],
    })
}

/** Object spread, in place of Vue's, which would merge classes and handlers. */
export function merge(...sources: (Props | null | undefined | false)[]): Props {
  const merged: Props = {}
  for (const source of sources) {
    if (source) for (const key of Object.keys(source)) copyProp(merged, source, key)
  }
  return merged
}

/** The rest of destructured props. */
export function omit(props: Props, taken: string[]): Props {
  const rest: Props = {}
  for (const key of Object.keys(props)) {
    if (!taken.includes(key) && !taken.includes(camelize(key))) copyProp(rest, props, key)
  }
  return rest
}
