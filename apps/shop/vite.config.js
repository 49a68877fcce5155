import vue from '@vitejs/plugin-vue'
import { backend } from './server/backend.ts'
import { portableJsx } from './portable-jsx.ts'

const pages = ['index.html', 'vue/index.html', 'solid/index.html']
const servers = { vue: 'src/vue/server.ts', solid: 'src/solid/server.tsx' }

export default {
  appType: 'mpa',
  plugins: [vue(), portableJsx(), backend(servers)],
  // The workspace's packages each have a copy of these for their own builds.
  resolve: { dedupe: ['kairo', 'vue', 'solid-js', '@solidjs/web'] },
  ssr: { noExternal: [/kairo/] },
  // The scanner cannot tell which framework a shared component is for.
  optimizeDeps: {
    noDiscovery: true,
    include: ['vue', '@kairo/store > @vue/devtools-api'],
  },
  environments: {
    client: { build: { outDir: 'dist/client', rolldownOptions: { input: pages } } },
    ssr: {
      build: { outDir: 'dist/server', copyPublicDir: false, rolldownOptions: { input: servers } },
    },
  },
}
