import * as solid from 'solid-js'
import { lifetime } from './lifetime.js'

const { createComponent, createRenderEffect, createRoot, flush, batch } = { ...solid }
let onText

/** What Solid makes of `<p>{read()}</p>`, less the DOM. */
export function paragraph(read) {
  if (flush) createRenderEffect(read, (text) => void onText(text))
  else createRenderEffect(() => void onText(read()))
  return {}
}

/** Runs `write` as one update, in either version of Solid. */
const update = flush ? (write) => (write(), flush()) : batch

export const inSolid = (Counter, App = (props) => props.children) =>
  lifetime({
    mount(count, draw) {
      onText = draw
      const props = {
        get children() {
          return Array.from({ length: count }, () => createComponent(Counter, {}))
        },
      }
      const dispose = createRoot((dispose) => (createComponent(App, props), dispose))
      flush?.()
      return dispose
    },
    flush: update,
  })
