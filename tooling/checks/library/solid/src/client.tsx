import { hydrate, render } from '@solidjs/web'
import { App } from './App'

const main = document.querySelector('main')!
if (location.search === '?fresh') {
  main.replaceChildren()
  render(() => <App />, main)
} else hydrate(() => <App />, main)
document.body.dataset.ready = ''
