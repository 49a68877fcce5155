import { importSetup } from '@kairo/integration/build'

export const PINIA = '@kairo/store/pinia'

export function pluginCode(
  side: string,
  setupFile: string | undefined,
  { pinia, optionsApi }: { pinia: boolean; optionsApi: boolean },
): string {
  return `import { defineNuxtPlugin } from '#app/nuxt'
import { install } from '@kairo/nuxt/${side}'
${pinia ? `import { createPinia as create } from '${PINIA}'` : "import { createKairo as create } from '@kairo/store'"}
${importSetup(setupFile)}

export default defineNuxtPlugin({
  name: 'kairo',
  setup(nuxtApp) {
    const root = install(nuxtApp, create, setup${side === 'client' ? `, ${optionsApi}` : ''})
    return { provide: { kairo: root${pinia ? ', pinia: root' : ''} } }
  },
})
`
}

export function typesCode(pinia: boolean): string {
  return `declare module '#app' {
  interface NuxtApp {
    $kairo: import('@kairo/store').KairoRoot
    ${pinia ? `$pinia: import('${PINIA}').Pinia` : ''}
  }
}
export {}
`
}
