import { fileURLToPath } from 'node:url'
import { reporting } from '@kairo/config/vitest'
import { engines, hosts, installed, installedFor, viteConfig } from './hosts.js'
import { portableProject } from './src/portable/project.js'

const src = fileURLToPath(new URL('src', import.meta.url))
const inlinedVueTools = {
  '@vue/devtools-api': `${src}/vue/devtools.js`,
  '@vue/test-utils': installed('@vue/test-utils').replace('.cjs.js', '.esm-bundler.mjs'),
}
const production = process.env.NODE_ENV === 'production'

function project({ name, host, engine, include, exclude = [], alias, stubs, server = !alias }) {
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
      alias: { ...resolve.alias, ...stubs, ...(alias && { ...inlinedVueTools, ...alias }) },
    },
    test: {
      name: `${name} on ${engine}`,
      dir: src,
      include,
      exclude: engine === 'engine' ? exclude : ['cases/engine-only.test.jsx'],
      environment: 'jsdom',
      setupFiles: [`${src}/support/setup.js`],
      globalSetup: server ? [`${src}/server/build.js`] : [],
      provide: { host, engine, production },
      server: {
        deps: { inline: [/solid/, /kairo/, ...(alias ? [/vue|pinia/] : [])] },
      },
      execArgv: ['--expose-gc'],
      isolate: name === 'core',
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  }
}

// Vue's build for Node leaves out `v-bind()` in CSS, and Vapor.
const browserVue = (host, build) => ({
  vue: installedFor(host, `vue/dist/vue.${build}esm-browser${production ? '.prod' : ''}.js`),
})

const suiteOf = (host, engine) =>
  project({
    name: host,
    host,
    engine,
    include: [
      '{cases,store,server}/*.test.jsx',
      ...(host.startsWith('solid') ? ['solid/*.test.jsx'] : []),
      ...(host === 'solid' ? ['solid/pending.jsx'] : []),
    ],
  })

const vueFeaturesOf = (host, engine) =>
  project({
    name: `${host}-features`,
    host,
    engine,
    include: ['vue/*.test.jsx'],
    alias: browserVue(host, ''),
  })

const piniaIn = (host, engine) =>
  project({
    name: `pinia in ${host}`,
    host,
    engine,
    include: [
      'pinia/*.test.jsx',
      `pinia/${host.startsWith('vue') ? 'programs' : 'solid'}/*.test.jsx`,
    ],
    stubs: { '@vue/devtools-api': inlinedVueTools['@vue/devtools-api'] },
    server: false,
  })

// To bound the time, production builds meet kairo 0.4.0 on Vue 3.6 alone.
const projects = [
  ...(production ? ['engine'] : Object.keys(engines)).flatMap((engine) => [
    ...Object.keys(hosts).map((host) => suiteOf(host, engine)),
    vueFeaturesOf('vue', engine),
    project({
      name: 'vue-compat',
      host: 'vue',
      engine,
      include: ['vue/compat.jsx'],
      alias: { vue: installed('@vue/compat/dist/vue.esm-bundler.js') },
    }),
    // Apart from the rest, since each adds a host of its own or changes a framework.
    project({ name: 'core', host: 'vue', engine, include: ['core/*.test.jsx'], server: false }),
    ...Object.keys(hosts).map((host) => piniaIn(host, engine)),
    project({
      name: 'vue-vapor',
      host: 'vue-3.6',
      engine,
      include: ['vapor/*.test.jsx'],
      alias: browserVue('vue-3.6', 'runtime-with-vapor.'),
    }),
  ]),
  ...[production ? 'vue-3.6' : 'vue', 'solid', 'solid-v1'].map((host) =>
    portableProject(host, production),
  ),
  suiteOf('vue-3.6', production ? '0.4.0' : 'engine'),
  vueFeaturesOf('vue-3.6', production ? '0.4.0' : 'engine'),
  ...(production ? [] : [piniaIn('vue-3.6', 'engine')]),
  ...(production ? [] : ['vue-oldest', 'solid-oldest', 'solid-v1-oldest']).map((host) =>
    project({
      name: host,
      host,
      engine: 'engine',
      include: ['cases/*.test.jsx', 'store/{components,getters,objects,seams}.test.jsx'],
      // The large cases are slow, and today's compiler turns a style object into a call that 1.9.0 lacks.
      exclude: [
        'cases/scale.test.jsx',
        ...(host === 'solid-v1-oldest' ? ['cases/portable-jsx.test.jsx'] : []),
      ],
      server: false,
    }),
  ),
]

export default {
  test: { ...reporting(`conformance-${production ? 'production' : 'development'}`), projects },
}
