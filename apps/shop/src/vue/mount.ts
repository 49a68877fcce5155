import { kairoApp, type KairoRoot } from '@kairo/vue'
import { createApp } from 'vue'
import App from './App.vue'

export function mountVue(root: KairoRoot, selector: string): void {
  createApp(App).use(kairoApp(root)).mount(selector)
}
