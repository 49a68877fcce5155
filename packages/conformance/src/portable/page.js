import { hydrate } from '#driver'
import { expect, inject } from 'vitest'
import { mount, nextTask, page as createPage } from '../support/index.js'
import { app } from './scenes/index.jsx'

const BOOKKEEPING = /^(_hk|data-hk)$/
const STATE = /^(checked|selected|value)$/

/** What a user would find in `node`, however the host has marked it up or split its text. */
export function describeTree(node) {
  return [...node.childNodes]
    .map((child) => {
      if (child.nodeType === Node.TEXT_NODE) return child.data
      if (child.nodeType !== Node.ELEMENT_NODE) return ''
      const { localName: tag } = child
      const isField = child.matches('input, select, textarea')
      const attributes = child
        .getAttributeNames()
        .filter(
          (name) => !BOOKKEEPING.test(name) && !((isField || tag === 'option') && STATE.test(name)),
        )
        .map((name) => [
          name,
          name === 'style' ? child.style.cssText : child.getAttribute(name).trim(),
        ])
        .filter(([name, value]) => value || !/^(class|style)$/.test(name))
        .concat(isField ? [['value', child.checked || child.value]] : [])
        .map(([name, value]) => ` ${name}="${value}"`)
      const content = tag === 'textarea' ? '' : describeTree(child)
      return `<${tag}${attributes.toSorted().join('')}>${content}</${tag}>`
    })
    .join('')
}

function withActions(page) {
  const send = (selector, event) => (page.find(selector).dispatchEvent(event), nextTask())
  return {
    ...page,
    tree: () => describeTree(page.element),
    focused: () => document.activeElement.id,
    /** Makes a write, and waits for the page. */
    change: (write) => (write(), nextTask()),
    send: (selector, type) => send(selector, new Event(type, { bubbles: true })),
    click: (selector = 'button') => (page.find(selector).click(), nextTask()),
    type(selector, value, type = 'input') {
      page.find(selector).focus()
      page.find(selector).value = value
      return send(selector, new Event(type, { bubbles: true }))
    },
  }
}

/** The two ways in which a scene reaches the page. */
export const starts = {
  async mounted(_name, view) {
    const page = await mount(app(view), null)
    await nextTask()
    return withActions(page)
  },

  async hydrated(name, view) {
    const { boot, pages } = inject('served')
    delete globalThis._$HY
    delete globalThis.$R
    document.body.innerHTML = `${boot}<div id="app">${pages[name]}</div>`
    for (const script of document.querySelectorAll('script:not([type$=json])')) {
      script.remove()
      // oxlint-disable-next-line no-eval
      ;(0, eval)(script.textContent)
    }
    const element = document.querySelector('#app')
    const served = describeTree(element)
    const elements = [...element.querySelectorAll(':not([data-replaced])')]
    const page = createPage(element, hydrate(app(view), element))
    await nextTask()
    const replaced = elements.filter((each) => !each.isConnected)
    expect(
      replaced.map((each) => each.outerHTML),
      'replaced by hydration',
    ).toEqual([])
    return { ...withActions(page), served }
  },
}
