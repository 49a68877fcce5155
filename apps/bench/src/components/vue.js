import { createRenderer, h, nextTick } from 'vue'
import { lifetime } from './lifetime.js'

const nothing = () => {}
const node = () => ({})
let onText

const { createApp } = createRenderer({
  createElement: node,
  createText: (text) => (text && onText(text), node()),
  createComment: node,
  parentNode: node,
  nextSibling: nothing,
  insert: nothing,
  remove: nothing,
  patchProp: nothing,
  setText: (_, text) => onText(text),
  setElementText: (_, text) => onText(text),
})

/** Mounts an app that draws nothing, and tells `draw` each text. Returns how to unmount it. */
export function mountBlind(render, draw, plugin) {
  const app = createApp({ render })
  onText = draw
  if (plugin) app.use(plugin)
  app.mount({})
  return () => app.unmount()
}

export const inVue = (Counter, createPlugin) =>
  lifetime({
    mount: (count, draw) =>
      mountBlind(
        () =>
          h(
            'div',
            Array.from({ length: count }, () => h(Counter)),
          ),
        draw,
        createPlugin?.(),
      ),
    flush: (write) => (write(), nextTick()),
  })
