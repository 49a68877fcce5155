import { text } from 'node:stream/consumers'
import { createSSRApp } from 'vue'
import { renderToNodeStream, renderToString } from 'vue/server-renderer'

export { Deferred, pending, plain, Suspense } from './vue.shared.jsx'

export const bootScript = () => ''
export const toString = (view) => renderToString(createSSRApp({ render: view }))
export const toStream = (view) => text(renderToNodeStream(createSSRApp({ render: view })))
