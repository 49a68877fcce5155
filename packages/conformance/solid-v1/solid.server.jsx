import {
  generateHydrationScript,
  renderToStream,
  renderToString,
  renderToStringAsync,
} from 'solid-js/web'
import { collect } from '../src/server/collect.js'

export { Deferred, pending, plain, Suspense } from './solid.shared.jsx'

export const bootScript = generateHydrationScript
export const toString = (view, waits) => (waits ? renderToStringAsync(view) : renderToString(view))
export const toStream = (view) => collect(renderToStream(view))
