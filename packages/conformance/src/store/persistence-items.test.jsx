import { snapshot } from '@kairo/store'
import { describe, expect, test } from 'vitest'
import { announce, open } from './persisted.js'

/** Two tabs that both show `list`. */
function tabsWith(list, options = true) {
  const state = () => ({ list: [], chosen: null, ticked: [] })
  const [first, errors] = open(options, state)
  first.$patch({ list })
  const [second, more] = open(options, state)
  return { first, second, reports: () => [...errors, ...more] }
}
const conflict = [expect.stringMatching(/cannot merge/)]

describe.each(['id', '_id', 'uuid', 'code'])('items that are told apart by %s', (key) => {
  const bill = (id, title) => ({ [key]: id, title, currency: 'EUR', payer: 'kim', paid: false })
  const bills = () => [bill('a', 'Gas'), bill('b', 'Rent')]

  test.each([0, 1])('an edit never lands on the item that took its place: order %i', (order) => {
    const { first, second, reports } = tabsWith(bills())
    const edits = [
      ({ list }) => (list[1].paid = true),
      ({ list }) => list.splice(1, 1, bill('z', 'Tax')),
    ]
    first.$patch(edits[order])
    second.$patch(edits[1 - order])
    announce()
    const expected = [bill('a', 'Gas'), bill('z', 'Tax')]
    expect([snapshot(first.list), snapshot(second.list)]).toEqual([expected, expected])
    expect(reports()).toEqual(conflict)
  })

  test('edits to two fields of one item are both kept', () => {
    const { first, second, reports } = tabsWith(bills())
    first.$patch(({ list }) => (list[1].paid = true))
    second.$patch(({ list }) => (list[1].payer = 'lee'))
    expect([second.list[1], reports()]).toMatchObject([{ paid: true, payer: 'lee' }, []])
  })

  test('an omitted field stays with its item, and passes to no other', () => {
    const list = bills().map((item, pin) => ({ ...item, card: { pin } }))
    const { first, second } = tabsWith(list, { omit: ['list.card.pin'] })
    second.$patch(({ list }) => {
      list[0].paid = true
      list[1] = { ...bill('z', 'Tax'), card: {} }
    })
    announce()
    expect(first.list.map(({ card }) => card.pin)).toEqual([0, undefined])
  })

  test.each([[{ pick: ['list'] }], [{ omit: ['chosen', 'ticked'] }]])(
    "a selection that is not stored is still its item after another tab's edit: %j",
    (options) => {
      const { first, second } = tabsWith(bills(), options)
      first.$patch((state) => ((state.chosen = state.list[1]), state.ticked.push(state.list[0])))
      second.$patch(({ list }) => ((list[0].paid = true), (list[1].title = 'Lease')))
      announce()
      expect([first.list.indexOf(first.ticked[0]), first.list.indexOf(first.chosen)]).toEqual([
        0, 1,
      ])
      expect([first.ticked[0].paid, first.chosen.title]).toEqual([true, 'Lease'])
    },
  )

  test('a stored list of selections does not overwrite an item that is not stored', () => {
    const { first, second } = tabsWith(bills(), { pick: ['ticked'] })
    first.$patch((state) => state.ticked.push(state.list[0]))
    announce()
    second.$patch({ ticked: [bill('b', 'Rent')] })
    announce()
    expect(snapshot(first.$state)).toMatchObject({ list: bills(), ticked: [bill('b', 'Rent')] })
  })
})

test('an item with no id that both tabs may have replaced is merged, and reported', () => {
  const { first, second, reports } = tabsWith([{ title: 'Rent', note: 'May' }])
  first.$patch(({ list }) => (list[0].title = 'Lease'))
  second.$patch(({ list }) => (list[0].note = 'June'))
  expect([snapshot(second.list), reports()]).toEqual([[{ title: 'Lease', note: 'June' }], conflict])
})
