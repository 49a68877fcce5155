import { markRaw, createApp } from 'vue'
import type { Router } from 'vue-router'
import App from './App.vue'
import { pinia } from './pinia'
import { router } from './router'

declare module 'pinia' {
  interface PiniaCustomProperties {
    router: Router
  }
}

pinia.use(({ store }) => {
  store.router = markRaw(router)
})

createApp(App).use(pinia).use(router).mount('#app')
