import { render } from '@solidjs/web'
import { flush } from 'solid-js'
import { actions, App } from './kairo.tsx'
import { container, expose } from './page.js'

render(App, container)
expose(actions, flush)
