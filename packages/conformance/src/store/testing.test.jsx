import { withKairo } from '#adapter'
import { createKairo } from '@kairo/store'
import { createTestingKairo, overrideGetter } from '@kairo/store/testing'
import { undoRedo } from '@kairo/store/undo'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { logged, mount, settle } from '../support/index.js'
import { carts } from './stores.js'

function testingRoot(options) {
  const root = createTestingKairo({ createSpy: vi.fn, ...options })
  onTestFinished(root.dispose)
  return root
}

describe.each(Object.entries(carts))(
  'under createTestingKairo, a store in the %s style',
  (_, define) => {
    const useCart = define({ undo: true })

    test('starts from a copy of the given state, which is no step to undo', () => {
      const initialState = { cart: { items: [{ price: 4 }], owner: { name: 'Bo' } } }
      const cart = useCart(testingRoot({ initialState, plugins: [undoRedo()] }))
      expect([cart.total, cart.owner.name, cart.owner.tags.size, cart.$canUndo]).toEqual([
        4,
        'Bo',
        0,
        false,
      ])
      expect([cart.add(1), cart.add.mock.calls, initialState.cart.items.length]).toEqual([
        5,
        [[1]],
        1,
      ])
    })

    test.each([
      true,
      ['add', 'addLater'],
      (name, { $id }) => `${$id} ${name}`.startsWith('cart add'),
    ])('has the actions stubbed that %s names', async (stubActions) => {
      const cart = useCart(testingRoot({ stubActions }))
      expect([cart.add(1), await cart.addLater(2).then(String), cart.count]).toEqual([
        undefined,
        'undefined',
        0,
      ])
      expect(cart.addLater).toHaveBeenCalledWith(2)
    })

    test("warns of a misspelt action to stub, and not of another store's", () => {
      useCart(testingRoot({ stubActions: ['addlater', 'addLaetr', 'adLater', 'signIn'] }))
      expect(logged.splice(0)).toEqual(Array(3).fill(expect.stringContaining('mean "addLater"')))
    })

    test('shows an overridden getter, until it is restored', async () => {
      const root = testingRoot()
      const Total = withKairo(() => {
        const cart = useCart()
        return () => <p>{String(cart.total)}</p>
      })
      const page = await mount(() => <Total />, root)
      const restore = overrideGetter(useCart(root), 'total', undefined)
      useCart(root).add(3)
      await settle()
      expect(page.text()).toBe('undefined')
      restore()
      await settle()
      expect(page.text()).toBe('3')
    })

    test('names a mistake', () => {
      expect(() => useCart(testingRoot({ initialState: { cart: { total: 1 } } }))).toThrow(
        'no such state',
      )
      expect(() => overrideGetter(useCart(testingRoot()), 'count', 1)).toThrow(
        'no getter named "count"',
      )
      expect(() => overrideGetter(useCart(createKairo()), 'total', 1)).toThrow(
        'createTestingKairo()',
      )
    })
  },
)
