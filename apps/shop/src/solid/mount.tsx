/** @jsxImportSource @solidjs/web */
import type { KairoRoot } from '@kairo/solid'
import { render } from '@solidjs/web'
import { App } from './App.tsx'

export function mountSolid(root: KairoRoot, selector: string): void {
  render(() => <App root={root} />, document.querySelector(selector)!)
}
