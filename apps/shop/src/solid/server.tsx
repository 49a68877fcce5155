/** @jsxImportSource @solidjs/web */
import { createKairo } from '@kairo/solid'
import { generateHydrationScript, renderToString } from '@solidjs/web'
import { type PageData, renderRequest, setUpShop } from '../setup.ts'
import { App } from './App.tsx'

export async function render(data: PageData) {
  const root = createKairo(setUpShop)
  const page = await renderRequest(root, data, () => renderToString(() => <App root={root} />))
  return { ...page, head: generateHydrationScript() }
}
