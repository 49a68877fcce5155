import kairo from '@kairo/vite'
import solid from '@solidjs/vite-plugin'
import vue from '@vitejs/plugin-vue'
import vueJsx from '@vitejs/plugin-vue-jsx'
import { backend } from './server/backend.ts'

const pages = ['index.html', 'vue/index.html', 'solid/index.html']
const servers = { vue: 'src/vue/server.ts', solid: 'src/solid/server.tsx' }

export default {
  appType: 'mpa',
  plugins: [
    kairo({ solid: 'src/solid/**' }),
    vue(),
    vueJsx(),
    solid({ ssr: true }),
    backend(servers),
  ],
  environments: {
    client: { build: { outDir: 'dist/client', rolldownOptions: { input: pages } } },
    ssr: {
      build: { outDir: 'dist/server', copyPublicDir: false, rolldownOptions: { input: servers } },
    },
  },
}
