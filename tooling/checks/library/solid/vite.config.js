import solid from '@solidjs/vite-plugin'
import { prerender } from './prerender.js'

export default { plugins: [solid({ ssr: true }), prerender] }
