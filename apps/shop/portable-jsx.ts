// An app in one framework needs none of this. Here one page runs both, so each shared component
// is compiled twice: as `Cart.tsx` for Vue, and as `Cart.tsx?solid` for Solid.

import solid from '@solidjs/vite-plugin'
import vueJsx from '@vitejs/plugin-vue-jsx'
import type { Plugin, PluginOption } from 'vite'

const FOR_SOLID = /\/src\/solid\/.*\.tsx|\.tsx\?solid/

const chooseFramework: Plugin = {
  name: 'shop:choose-framework',
  enforce: 'pre',
  async resolveId(source, importer = '') {
    const forSolid = FOR_SOLID.test(importer)
    if (source === '#adapter')
      return this.resolve(forSolid ? '@kairo/solid' : '@kairo/vue', importer)
    if (!forSolid || !source.endsWith('.tsx')) return
    const resolved = await this.resolve(source, importer)
    return resolved && `${resolved.id}?solid`
  },
}

export function portableJsx(): PluginOption {
  return [
    chooseFramework,
    vueJsx({
      exclude: FOR_SOLID,
      tsTransform: 'built-in',
      defineComponentName: ['defineComponent', 'withKairo'],
    }),
    solid({ include: FOR_SOLID, ssr: true }),
  ]
}
