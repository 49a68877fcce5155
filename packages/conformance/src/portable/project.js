import { join } from 'node:path'
import kairo from '@kairo/vite'
import { viteConfig } from '../../hosts.js'

export const GENERATED = join(import.meta.dirname, '../../.cache/programs.jsx')

/** One host's Vite settings with the plugin. Compiled JSX does not depend on the engine. */
export function portableConfig(options) {
  const config = viteConfig({ ...options, engine: 'engine', hot: false })
  config.resolve.alias['#generated'] = GENERATED
  return { ...config, plugins: [kairo(), config.plugins] }
}

export const portableProject = (host, production) => ({
  ...portableConfig({ host, production, solid: { hydratable: true } }),
  test: {
    name: `portable ${host}`,
    dir: import.meta.dirname,
    include: ['*.test.jsx', ...(host.startsWith('vue') ? ['vue/*.test.js'] : [])],
    environment: 'jsdom',
    setupFiles: [join(import.meta.dirname, '../support/setup.js')],
    globalSetup: [join(import.meta.dirname, 'serve.js')],
    provide: { host, production },
    server: { deps: { inline: [/solid/, /kairo/] } },
    isolate: false,
    testTimeout: 60_000,
  },
})
