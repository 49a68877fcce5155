import vue from '@vitejs/plugin-vue'
import { prerender } from './prerender.js'

export default { plugins: [vue(), prerender] }
