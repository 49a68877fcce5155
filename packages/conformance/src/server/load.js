import { hydrate } from '#driver'
import { expect } from 'vitest'
import { nextTask, page as createPage } from '../support/index.js'
import { createScene } from './scenes.jsx'

/** Loads a response as a browser would, running its scripts, and then hydrates it, as `scene` if one is given. */
export async function load({ html, boot, state }, request, scene) {
  delete globalThis._$HY
  delete globalThis.$R
  // A scene may have an island on the page already.
  if (!scene) document.body.replaceChildren()
  document.body.insertAdjacentHTML('beforeend', `${boot}<div id="app">${html}</div>`)
  for (const script of document.querySelectorAll('script')) {
    script.remove()
    // oxlint-disable-next-line no-eval
    ;(0, eval)(script.textContent)
  }
  const element = [...document.querySelectorAll('#app')].at(-1)
  const served = {
    text: element.textContent,
    nodes: [...element.querySelectorAll('p, button, li')],
  }
  const { root, view } = scene ?? createScene({ ...request, state })
  const unmount = hydrate(view, element)
  const page = createPage(element, () => (unmount(), root.dispose()))
  await nextTask()
  await nextTask()
  const replaced = page.all('p, button, li').filter((node, index) => node !== served.nodes[index])
  expect(replaced.map((node) => node.outerHTML)).toEqual([])
  return { page, root, served }
}

export const textFor = ({ name, waits }, theme = 'dark') => {
  const who = `${name}|${name.toUpperCase()}|${theme}0/0`
  return `title${who}0a1b${waits ? who : ''}`
}
