import { createApp, createSSRApp } from 'vue'
import App from './App.vue'

const create = location.search === '?fresh' ? createApp : createSSRApp
create(App).mount('main')
document.body.dataset.ready = ''
