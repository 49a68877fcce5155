import { storeDevtools } from '@kairo/store/vue'
import { kairoApp } from '@kairo/vue'
import { createApp, createSSRApp } from 'vue'
import { setUpShop } from '../setup.ts'
import App from './App.vue'

const state = document.querySelector('#state')?.textContent
const app = state ? createSSRApp(App) : createApp(App)

app.use(kairoApp(() => setUpShop(state, storeDevtools(app)))).mount('#app')
