import { catchErrors } from '#flow'
import type { Children } from '#runtime'
import { view } from './view.ts'

export interface ErrorBoundaryProps {
  fallback?: Children | ((error: unknown, reset: () => void) => Children)
  children?: Children
}

/**
 * Replaces its children with `fallback` when a setup, a render or an effect among them throws.
 * Errors in event handlers pass it by.
 */
export function ErrorBoundary(props: ErrorBoundaryProps): Children {
  return catchErrors(
    () => props.children,
    (error, reset) =>
      view(() => {
        const { fallback } = props
        return typeof fallback === 'function' ? fallback(error, reset) : fallback
      }),
  )
}
