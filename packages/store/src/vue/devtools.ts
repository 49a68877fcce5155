import type { App } from 'vue'
import { baseInstanceOf } from '../store/base-instance.ts'
import type { StorePlugin } from '../types.ts'

/**
 * The plugin that shows stores in Vue Devtools: an inspector and a timeline. In a production build
 * it does nothing, and its code is left out.
 *
 * @example
 * app.use(kairoApp((app) => configureStores({ plugins: [storeDevtools(app)] })))
 */
export function storeDevtools(app: App): StorePlugin {
  if (process.env.NODE_ENV !== 'production' && typeof window !== 'undefined') {
    const panel = import('./inspector.ts').then(({ openInspector }) => openInspector(app))
    return ({ store }) => void panel.then((show) => show(baseInstanceOf(store)))
  }
  return () => {}
}
