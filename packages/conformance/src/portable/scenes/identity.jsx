import { For, withKairo } from '@kairo/jsx'
import { mutable, mutArray } from 'kairo'

/** Types into the field, makes the write, and expects the same field with its text and focus. */
const keepsField = (write, text) => async (page, expect) => {
  await page.type('#field', 'typed')
  await page.change(write)
  expect([page.focused(), page.find('#field').value, page.text()]).toEqual(['field', 'typed', text])
}

function counted(create, text = '2') {
  const [n, setN] = mutable(1)
  return { view: create(n), check: keepsField(() => setN(2), text) }
}

const rows = (ids, n) => [...ids].map((id) => ({ id, n }))

function listed(create) {
  const [list, setList] = mutable(rows(['field', 'b', 'c'], 1))
  return {
    view: create(list),
    check: keepsField(() => setList(rows(['c', 'd', 'field'], 2)), 'c2d2field2'),
  }
}

const Identity = {
  'destructured props, with defaults and nested patterns': () =>
    counted((n) => {
      const Field = withKairo(() => ({ user: { age }, tags: [first] = ['t'], unit = 'y' }) => (
        <p>
          <input id="field" />
          {age}
          {first}
          {unit}
        </p>
      ))
      return () => <Field user={{ age: n.value }} />
    }, '2ty'),

  'constants at the top of a render function': () =>
    counted((n) => {
      const Field = withKairo(() => (props) => {
        const { n } = props
        const double = n * 2
        const format = (value) => `${value}/${n}`
        function twice() {
          return format(double)
        }
        const label = <b>{twice()}</b>
        return (
          <p>
            <input id="field" />
            {label}
          </p>
        )
      })
      return () => <Field n={n.value} />
    }, '4/2'),

  'constants at the top of a row': () =>
    counted(
      (n) => () => (
        <For each={[10]}>
          {(base) => {
            const sum = base + n.value
            return (
              <p>
                <input id="field" />
                {sum}
              </p>
            )
          }}
        </For>
      ),
      '12',
    ),

  'an early return whose branch holds': () =>
    counted((n) => () => {
      if (n.value < 1) return <i>none</i>
      const shown = n.value
      if (shown > 5) return null
      return (
        <p>
          <input id="field" />
          {shown}
        </p>
      )
    }),

  'a switch whose case holds': () =>
    counted((n) => () => {
      switch (n.value) {
        case 0:
          return <i>none</i>
        case 1:
        default:
          return (
            <p>
              <input id="field" />
              {n.value}
            </p>
          )
      }
    }),

  'a condition whose value changes and stays truthy': () =>
    counted((n) => {
      const Box = (props) => <div>{props.n && props.children}</div>
      return () => (
        <Box n={n.value}>
          {n.value ? <input id="field" /> : null}
          {n.value}
        </Box>
      )
    }),

  'a neighbour that comes and goes': () =>
    counted(
      (n) => () => (
        <p>
          {n.value === 1 ? <input /> : 'a'}
          <input id="field" />
          {n.value === 1 ? 'b' : <input />}
        </p>
      ),
      'a',
    ),

  'a render prop whose argument changes': () =>
    counted((n) => {
      const Data = (props) => <div>{props.children({ n: n.value })}</div>
      return () => (
        <Data>
          {({ n }) => (
            <p>
              <input id="field" />
              {n}
            </p>
          )}
        </Data>
      )
    }),

  'a helper function whose argument changes': () =>
    counted((n) => {
      const columns = {
        cell(value) {
          return (
            <p>
              <input id="field" />
              {value}
            </p>
          )
        },
      }
      return () => <div>{columns.cell(n.value)}</div>
    }),

  'a render prop called in a constant, and as a component’s child': () =>
    counted((n) => {
      const Cell = (props) => <div>{props.children}</div>
      const Row = ({ cell }) => <Cell>{cell(n.value)}</Cell>
      const Data = ({ children }) => {
        const content = typeof children === 'function' ? children(n.value) : children
        return <div>{content}</div>
      }
      return () => (
        <Data>
          {(outer) => (
            <Row
              cell={(inner) => (
                <p>
                  <input id="field" />
                  {outer + inner}
                </p>
              )}
            />
          )}
        </Data>
      )
    }, '4'),

  'children taken from a copy of the props': () =>
    counted((n) => {
      const Box = (props) => {
        const all = { n: 0, ...props }
        return (
          <div>
            {all.children}
            {all.n}
          </div>
        )
      }
      return () => (
        <Box n={n.value}>
          <input id="field" />
        </Box>
      )
    }),

  'JSX and render props inside data that is made again': () =>
    counted((n) => {
      const Table = ({ columns }) => (
        <p>
          {columns.map((column) => (
            <i key={column.id}>
              {column.cell?.(7)}
              {column.title}
            </i>
          ))}
        </p>
      )
      return () => {
        const views = { field: <input id="field" />, count: n.value }
        return (
          <Table
            columns={[
              {
                id: 1,
                title: views.count,
                cell: (value) => (
                  <b>
                    {views.field}
                    {value}
                  </b>
                ),
              },
            ]}
          />
        )
      }
    }, '72'),

  'JSX in an array, or picked from an object': () =>
    counted((n) => () => (
      <p>{[{ on: <input id="field" />, off: <b /> }[n.value ? 'on' : 'off'], n.value]}</p>
    )),

  'Array.from': () =>
    counted(
      (n) => () => (
        <p>
          {Array.from({ length: n.value }, (_, index) => (
            <i>
              <input id={index ? 'next' : 'field'} />
              {index}
            </i>
          ))}
        </p>
      ),
      '01',
    ),

  'a condition on a chain of constants, which is never seen half updated': () =>
    counted((n) => () => {
      const first = n.value
      const second = first
      const other = n.value
      const difference = second - other
      if (difference) return <i />
      return (
        <p>
          <input id="field" />
          {second}
        </p>
      )
    }),

  'nested conditions that fall through': () =>
    counted((n) => () => {
      if (n.value > 1) {
        if (n.value > 5) return <i />
      }
      return (
        <p>
          <input id="field" />
          {n.value}
        </p>
      )
    }),

  'a collection that is edited in place'() {
    const [list, edit] = mutArray([1])
    return {
      view() {
        const items = list.value
        return (
          <p>
            <input id="field" />
            {items.length}:
            {items.map((n) => (
              <i key={n}>{n}</i>
            ))}
          </p>
        )
      },
      check: keepsField(() => edit.push(5), '2:15'),
    }
  },

  'a row that is blurred on purpose is not focused again'() {
    const [list, setList] = mutable(['a', 'b'])
    return {
      view: () => (
        <div>
          {list.value.map((id) => (
            <input key={id} id={id} />
          ))}
        </div>
      ),
      async check(page, expect) {
        page.find('#a').focus()
        await page.change(() => (setList(['a', 'c']), page.find('#a').blur()))
        expect(page.focused()).toBe('')
      },
    }
  },

  'a keyed .map(), refetched and reordered': () =>
    listed((list) => () => (
      <ul>
        {list.value.map(({ id, n }) => {
          const key = `row ${id}`
          return (
            <li key={key}>
              <input id={id} />
              {id}
              {n}
            </li>
          )
        })}
      </ul>
    )),

  'a keyed .map() in a constant, among a component’s children': () =>
    listed((list) => {
      const List = (props) => <ul>{props.children}</ul>
      const Row = ({ row }) => (
        <li>
          <input id={row.id} />
          {row.id}
          {row.n}
        </li>
      )
      return () => {
        const items = list.value.map((row) => <Row key={row.id} row={row} />)
        return <List>{items}</List>
      }
    }),

  '<For by>, refetched and reordered': () =>
    listed((list) => () => (
      <For each={list.value} by="id">
        {({ id, n }) => (
          <li>
            <input id={id} />
            {id}
            {n}
          </li>
        )}
      </For>
    )),

  'a .map() with no key keeps its rows by position'() {
    const [list, setList] = mutable(['a', 'b'])
    return {
      view: () => (
        <ul>
          {list.value.map((name, index) => (
            <li>
              <input id={index ? 'field' : 'first'} />
              {index}
              {name}
            </li>
          ))}
        </ul>
      ),
      check: keepsField(() => setList(['c', 'a', 'b']), '0c1a2b'),
    }
  },

  'a handler keeps the constants of the render that made it'() {
    const [n, setN] = mutable(1)
    const seen = []
    return {
      view() {
        const before = n.value
        function bump() {
          setN(before + 1)
          setTimeout(() => seen.push(before))
          seen.push(before)
        }
        return (
          <button id="field" onClick={bump}>
            {before}
          </button>
        )
      },
      async check(page, expect) {
        page.find('button').focus()
        await page.click()
        await page.click()
        expect([seen, page.text(), page.focused()]).toEqual([[1, 1, 2, 2], '3', 'field'])
      },
    }
  },

  'a function that has to be left as written still computes what it says'() {
    const [list, setList] = mutable([1, 2])
    return {
      view() {
        let total = 0
        // kairo-ignore
        for (const n of list.value) total += n
        return <p>{total}</p>
      },
      async check(page, expect) {
        await page.change(() => setList([3, 4]))
        expect(page.text()).toBe('7')
      },
    }
  },
}

export default { Identity }
