// Every host is held to one model, and so to the others.

import { programs } from '#generated'
import { transaction } from 'kairo'
import { describe, expect, test } from 'vitest'
import { settle } from '../support/index.js'
import { INITIAL, SEEDS } from './generated/module.js'
import { generateProgram } from './generated/program.js'
import { createRandom } from './generated/random.js'
import { starts } from './page.js'

const STEPS = 25

const flatten = (nodes) =>
  nodes.flatMap((node) => (node.place ? [node, ...flatten(node.children ?? [])] : []))

function toTree(nodes, typed) {
  const describeNode = (node) => {
    if (!node.tag) return node.place ? '' : node
    const value = node.value ?? (node.tag === 'input' ? (typed.get(node.place) ?? '') : undefined)
    const attributes = Object.entries({ ...node.attributes, ...(value !== undefined && { value }) })
    const text = attributes.map(([name, each]) => ` ${name}="${each}"`).join('')
    return `<${node.tag}${text}>${toTree(node.children, typed)}</${node.tag}>`
  }
  return nodes.map(describeNode).join('')
}

function randomWrite({ below, pick }) {
  const name = pick(['a', 'b', 'c', 'list'])
  if (name !== 'list') return [name, below(3)]
  const ids = ['w', 'x', 'y', 'z']
  const list = Array.from({ length: below(4) }, () => ({
    id: ids.splice(below(ids.length), 1)[0],
    n: below(3),
  }))
  return [name, list]
}

describe.each(Object.keys(starts))('a generated program, %s', (start) => {
  test.each([...SEEDS.entries()])(
    '%i: seed %i shows the DOM, focus and calls of its model',
    async (index, seed) => {
      const { model, code } = generateProgram(seed)
      const random = createRandom(seed)
      const { view, setters, calls } = programs[index]()
      const page = await starts[start](index, view)
      if (start === 'hydrated') expect(page.served).toBe(page.tree())

      const state = { ...INITIAL }
      const typed = new Map()
      let before = []
      let elementsBefore = new Map()
      let focused

      for (let step = 0; step < STEPS; step++) {
        const context = `step ${step}, with ${JSON.stringify(state)}, of\n${code}\n`
        const nodes = flatten(model(state))
        const missingFrom = (others) => (node) => !others.some(({ place }) => place === node.place)
        const [shown, hidden] = [
          nodes.filter(missingFrom(before)),
          before.filter(missingFrom(nodes)),
        ]
        for (const { place } of hidden) typed.delete(place)
        expect(page.tree(), context).toBe(toTree(model(state), typed))

        const expectedCalls = [
          ...shown.flatMap((node) => node.onShow ?? []),
          ...hidden.flatMap((node) => node.onHide ?? []),
        ]
        expect(calls.splice(0).toSorted(), context).toEqual(expectedCalls.toSorted())

        const all = page.all('*')
        const elements = new Map(
          nodes.filter(({ tag }) => tag).map(({ place }, at) => [place, all[at]]),
        )
        const placeBefore = new Map([...elementsBefore].map(([place, element]) => [element, place]))
        expect(
          all.map((element) => placeBefore.get(element)),
          context,
        ).toEqual(
          [...elements.keys()].map((place) => (elementsBefore.has(place) ? place : undefined)),
        )
        expect(document.activeElement === (elements.get(focused) ?? document.body), context).toBe(
          true,
        )

        const field = random.pick([
          undefined,
          ...nodes.filter(({ tag }) => /input|textarea/.test(tag)),
        ])
        if (field) {
          const element = elements.get((focused = field.place))
          element.focus()
          element.value = `typed ${step}`
          typed.set(field.place, element.value)
          element.dispatchEvent(new Event('input', { bubbles: true }))
          element.click()
          await settle()
          expect(calls.splice(0), context).toEqual(field.click ? [field.click] : [])
        } else if (!elements.has(focused)) focused = undefined

        const writes = [randomWrite(random), randomWrite(random)]
        Object.assign(state, Object.fromEntries(writes))
        await page.change(() =>
          transaction(() => writes.forEach(([name, value]) => setters[name](value))),
        )
        before = nodes
        elementsBefore = elements
      }
    },
  )
})
