import { createApp, nextTick } from 'vue'
import { actions, App } from './kairo.tsx'
import { container, expose } from './page.js'

createApp(App).mount(container)
expose(actions, nextTick)
