import * as driver from '#driver'
import { effect } from 'kairo'

/** Console warnings and errors. A case that expects some takes them out; any left fail it. */
export const logged = []

const mounted = new Set()

export function track(unmount) {
  const once = () => mounted.delete(once) && unmount()
  mounted.add(once)
  return once
}

export async function unmountAll() {
  for (const unmount of mounted) unmount()
  await settle()
}

/** Lets the host finish updating. */
export async function settle() {
  for (let turn = 0; turn < 4; turn++) await driver.flush()
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve)).then(settle)

export function page(element, unmount) {
  return {
    element,
    unmount: track(unmount),
    text: () => element.textContent,
    html: () => element.innerHTML.replaceAll(/<!--.*?-->/g, ''),
    find: (selector) => element.querySelector(selector),
    all: (selector) => [...element.querySelectorAll(selector)],
    async click(selector = 'button') {
      element.querySelector(selector).click()
      await settle()
    },
    async type(selector, value) {
      const input = element.querySelector(selector)
      input.value = value
      input.dispatchEvent(new Event('input', { bubbles: true }))
      await settle()
    },
  }
}

/** Mounts `view` as an app. `source` is a global setup, a root, or `null` for no root at all. */
export async function mount(view, source = () => {}) {
  const { element, unmount } = driver.mount(view, source)
  const result = page(element, unmount)
  await settle()
  return result
}

/** Registers an effect that writes `+name` to `log` when it starts and `-name` when it stops. */
export function logEffect(log, name) {
  effect(() => {
    log.push(`+${name}`)
    return () => log.push(`-${name}`)
  })
}

export function boom(message = 'boom') {
  throw new Error(message)
}

export function deferred() {
  return Promise.withResolvers()
}

/** How many of `refs` survive garbage collection. It goes on trying while more than `expected` do. */
export async function survivors(refs, expected = 0) {
  let alive = refs.length
  // A compilation in the background can hold an object for a while.
  for (let round = 0; round < 12 && alive > expected; round++) {
    await nextTask()
    globalThis.gc()
    alive = refs.filter((ref) => ref.deref()).length
  }
  return alive
}
