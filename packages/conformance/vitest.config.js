import { fileURLToPath } from 'node:url'
import { reporting } from '@kairo/config/vitest'
import { engines, hosts, viteConfig } from './hosts.js'

const src = fileURLToPath(new URL('src', import.meta.url))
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
    resolve: { ...resolve, alias: { ...resolve.alias, ...alias } },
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
        deps: { inline: [/solid/, /kairo/, ...(alias ? [/@vue\/(compat|test-utils)/] : [])] },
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
      include: [
        '{cases,store,server}/*.test.jsx',
        `${host === 'vue' ? 'vue' : 'solid'}/*.test.jsx`,
      ],
    }),
  ),
  project({
    name: 'vue-compat',
    host: 'vue',
    engine,
    include: ['vue/compat.jsx'],
    alias: { vue: '@vue/compat/dist/vue.esm-bundler.js' },
  }),
])

export default {
  test: { ...reporting(`conformance-${production ? 'production' : 'development'}`), projects },
}
