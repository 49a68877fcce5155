import { generateHydrationScript, renderToStream, renderToString } from '@solidjs/web'
import { collect } from '../server/collect.js'

export { Deferred, pending, plain, Suspense } from './solid.shared.jsx'

export const bootScript = generateHydrationScript
export const toString = (view, waits) => (waits ? renderToStream(view) : renderToString(view))
export const toStream = (view) => collect(renderToStream(view))
