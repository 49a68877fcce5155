import { persistence } from '@kairo/store/persist'
import { undoRedo } from '@kairo/store/undo'
import { describe, expect, test } from 'vitest'
import { mount, settle } from '../support/index.js'
import { carts, rootWith } from './stores.js'

describe.each(Object.entries(carts))('undo in the %s style', (_, define) => {
  const create = (undo = true) => define({ undo })(rootWith(undoRedo()))

  /** Calls `step` until it has nothing left to do, and returns "count/total" after each call. */
  function walk(cart, step, more) {
    const states = []
    while (cart[more]) {
      cart[step]()
      states.push(`${cart.count}/${cart.total}`)
    }
    return states
  }
  const undoAll = (cart) => walk(cart, '$undo', '$canUndo')

  test('items that a step did not change stay the same objects', () => {
    const cart = create()
    for (const price of [1, 2, 3]) cart.add(price)
    const [first, , third] = cart.items
    cart.$patch(({ items }) => items.splice(1, 1))
    cart.$undo()
    expect([cart.total, cart.items.indexOf(first), cart.items.indexOf(third)]).toEqual([6, 0, 2])
    cart.$redo()
    expect([cart.total, cart.items.indexOf(first), cart.items.indexOf(third)]).toEqual([4, 0, 1])
  })

  test('takes one step for each action, patch, and tick of direct writes', async () => {
    const cart = create()
    cart.add(1)
    await cart.addLater(2)
    cart.$patch((draft) => ((draft.count = 0), draft.items[0].price++))
    cart.count++
    cart.count++
    await settle()
    cart.count++
    cart.$patch({ items: [] })
    expect(undoAll(cart)).toEqual(['3/4', '2/4', '0/4', '102/3', '1/1', '0/0'])
    expect(walk(cart, '$redo', '$canRedo')).toEqual(['1/1', '102/3', '0/4', '2/4', '3/4', '3/0'])
  })

  test('a new change drops the redo steps; a change to the same data is no step', () => {
    const cart = create()
    cart.add(1)
    cart.add(2)
    cart.$undo()
    cart.$patch({ items: [{ price: 1 }] })
    expect(cart.$canRedo).toBe(true)
    cart.add(5)
    expect([cart.$canRedo, undoAll(cart)]).toEqual([false, ['1/1', '0/0']])
  })

  test('keeps to its limit and its keys', () => {
    const cart = create({ limit: 2, pick: ['items'] })
    for (const price of [1, 2, 3]) cart.add(price)
    expect(undoAll(cart)).toEqual(['3/3', '3/1'])
  })

  test('$canUndo is live in a view', async () => {
    const cart = create()
    const page = await mount(() => (
      <button disabled={!cart.$canUndo} onClick={() => cart.$undo()}>
        {cart.count}
      </button>
    ))
    cart.add(1)
    await settle()
    await page.click()
    expect([page.text(), page.find('button').disabled]).toEqual(['0', true])
  })

  test('loading from storage is no step', () => {
    const useCart = define({ undo: true, persist: true })
    useCart(rootWith(persistence())).$patch({ count: 5 })
    for (const plugins of [
      [undoRedo(), persistence()],
      [persistence(), undoRedo()],
    ]) {
      const cart = useCart(rootWith(...plugins))
      cart.add(1)
      expect(undoAll(cart)).toEqual(['5/0'])
    }
  })

  test('is opt-in', () => {
    expect(() => create(false).$undo()).toThrow(/Add undo: true/)
  })
})
