import { createKairo, kairoApp } from '@kairo/vue'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { type PageData, renderRequest, setUpShop } from '../setup.ts'
import App from './App.vue'

export async function render(data: PageData) {
  const root = createKairo(setUpShop)
  const page = await renderRequest(root, data, () =>
    renderToString(createSSRApp(App).use(kairoApp(root))),
  )
  return { ...page, head: '' }
}
