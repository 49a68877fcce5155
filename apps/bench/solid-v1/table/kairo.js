import { render } from 'solid-js/web'
import { actions, App } from '../../src/table/kairo.tsx'
import { container, expose } from '../../src/table/page.js'

render(App, container)
expose(actions)
