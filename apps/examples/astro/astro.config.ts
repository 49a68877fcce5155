import node from '@astrojs/node'
import solid from '@astrojs/solid-js'
import vue from '@astrojs/vue'
import kairo from '@kairo/astro'
import { defineConfig } from 'astro/config'

export default defineConfig({
  integrations: [vue({ jsx: true }), solid(), kairo({ solid: 'src/solid/**' })],
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  devToolbar: { enabled: false },
})
