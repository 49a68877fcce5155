import type { KairoRoot } from '@kairo/jsx'
import { configureStores, serializeStores, type StorePlugin } from '@kairo/store'
import { persistence } from '@kairo/store/persist'
import { undoRedo } from '@kairo/store/undo'
import { provide } from 'kairo'
import { Theme } from './services/theme.ts'
import { type Product, useCatalogue } from './stores/catalogue.ts'

/** The global setup. `state` comes with a page that the server rendered. */
export function setUpShop(state?: string | null, ...plugins: StorePlugin[]): void {
  configureStores({ state, plugins: [persistence(), undoRedo(), ...plugins] })
  provide(Theme)
}

export interface PageData {
  search: string
  served: Product[]
}

/** Renders one request in a root of its own, and returns the HTML with the state behind it. */
export async function renderRequest(
  root: KairoRoot,
  data: PageData,
  render: () => string | Promise<string>,
) {
  try {
    useCatalogue(root).$patch(data)
    return { html: await render(), state: serializeStores(root) }
  } finally {
    root.dispose()
  }
}
