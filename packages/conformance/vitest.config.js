import { fileURLToPath } from 'node:url'
import { reporting } from '@kairo/config/vitest'
import { engines, hosts, installed, viteConfig } from './hosts.js'

const src = fileURLToPath(new URL('src', import.meta.url))
const inlinedVueTools = {
  '@vue/devtools-api': `${src}/vue/devtools.js`,
  '@vue/test-utils': installed('@vue/test-utils').replace('.cjs.js', '.esm-bundler.mjs'),
}
const production = process.env.NODE_ENV === 'production'

function project({ name, host, engine, include, alias }) {
  const { root, plugins, resolve } = viteConfig({
    host,
    engine,
    production,
    hot: false,
    solid: { hydratable: true },
  })
  return {
    root,
    plugins,
    resolve: {
      ...resolve,
      alias: { ...resolve.alias, ...(alias && { ...inlinedVueTools, ...alias }) },
    },
    test: {
      name: `${name} on ${engine}`,
      dir: src,
      include,
      exclude: engine === 'engine' ? [] : ['cases/engine-only.test.jsx'],
      environment: 'jsdom',
      setupFiles: [`${src}/support/setup.js`],
      globalSetup: alias ? [] : [`${src}/server/build.js`],
      provide: { host, engine, production },
      server: {
        deps: { inline: [/solid/, /kairo/, ...(alias ? [/vue|pinia/] : [])] },
      },
      execArgv: ['--expose-gc'],
      isolate: false,
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  }
}

const projects = Object.keys(engines).flatMap((engine) => [
  ...Object.keys(hosts).map((host) =>
    project({
      name: host,
      host,
      engine,
      include: ['{cases,store,server}/*.test.jsx', ...(host === 'vue' ? [] : ['solid/*.test.jsx'])],
    }),
  ),
  project({
    name: 'vue-features',
    host: 'vue',
    engine,
    include: ['vue/*.test.jsx'],
    // Vue's build for Node leaves out `v-bind()` in CSS.
    alias: { vue: installed(`vue/dist/vue.esm-browser${production ? '.prod' : ''}.js`) },
  }),
  project({
    name: 'vue-compat',
    host: 'vue',
    engine,
    include: ['vue/compat.jsx'],
    alias: { vue: installed('@vue/compat/dist/vue.esm-bundler.js') },
  }),
])

export default {
  test: { ...reporting(`conformance-${production ? 'production' : 'development'}`), projects },
}
