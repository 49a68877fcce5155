import kairo from '@kairo/solid-start'
import { solidStart } from '@solidjs/start/config'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [kairo(), solidStart({ devOverlay: false })] })
