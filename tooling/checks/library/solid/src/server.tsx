import { generateHydrationScript, renderToString } from '@solidjs/web'
import { App } from './App'

export const render = () => ({
  app: renderToString(() => <App />),
  head: generateHydrationScript(),
})
