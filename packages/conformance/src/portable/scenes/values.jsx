// What an expression evaluates to is the same in every host, and what it would be with no compiler.

import { afterRender, Fragment, Show, withKairo } from '@kairo/jsx'
import { effect, mutable } from 'kairo'
import { shows } from './shows.js'

const Or = ({ children }) => <p>{children ?? 'none'}</p>
const [banner] = mutable(<b>banner</b>)

const Values = {
  'an optional list is undefined when its items are': () =>
    shows([['a'], null, []], ['aaaa', 'nonenonenonenone', ''], (list) => () => {
      const rows = list.value?.map((name) => <b key={name}>{name}</b>)
      return (
        <div>
          {list.value?.map((name) => <b key={name}>{name}</b>) ?? <i>none</i>}
          {list.value?.map((name) => <b>{name}</b>) || 'none'}
          <Or>
            {list.value?.map((name) => (
              <b>{name}</b>
            ))}
          </Or>
          {rows ?? 'none'}
        </div>
      )
    }),

  'each of several children is what was written': () =>
    shows([0, 1], ['0,false,function,object', '1,object,function,object'], (n) => {
      const kind = (child) => (Object(child) === child ? typeof child : `${child}`)
      const Kinds = ({ children }) => <p>{children.map(kind).join()}</p>
      return () => (
        <Kinds>
          {n.value}
          {n.value > 0 && <b />}
          {kind}
          <i />
        </Kinds>
      )
    }),

  'absent children can be filtered out': () =>
    shows([false, true, false], ['a/c', 'a/b/c', 'a/c'], (isOn) => {
      const Path = ({ children }) => (
        <p>
          {children.filter(Boolean).map((child, index) => (
            <span>
              {index > 0 && '/'}
              {child}
            </span>
          ))}
        </p>
      )
      return () => (
        <Path>
          <i>a</i>
          {isOn.value && <i>b</i>}
          <i>c</i>
        </Path>
      )
    }),

  'one child is no array': () =>
    shows([0], ['false true'], () => {
      const Many = ({ children }) => `${Array.isArray(children)}`
      return () => (
        <p>
          <Many>
            <b />
          </Many>{' '}
          <Many>
            <b />
            <b />
          </Many>
        </p>
      )
    }),

  'a bigint, and an object with a text of its own, show as text': () =>
    shows([2n, 3n], ['4 1 Error: 2', '9 1 Error: 3'], (n) => () => (
      <p>
        {n.value * n.value} {1n} {new Error(n.value)}
      </p>
    )),

  'class, style and an empty string reach a component alike': () =>
    shows([0], ['["a b",{"top":"1px"},""]'.repeat(2)], () => {
      const Props = (props) => <p>{JSON.stringify([props.class, props.style, props.open])}</p>
      const given = { class: ['a', { b: true }], style: [{ top: 1 }, { top: undefined }], open: '' }
      return () => (
        <div>
          <Props class={given.class} style={given.style} open="" />
          <Props {...given} />
        </div>
      )
    }),

  'an option with no value has its text for one': () =>
    shows(
      [undefined, 'x', undefined],
      ['a', 'x', 'a'].map((value) => `<select value="${value}"><option>a</option></select>`),
      (value) => () => (
        <select>
          <option value={value.value}>a</option>
        </select>
      ),
      'tree',
    ),

  'a priority in a style, and a zero as text': () =>
    shows(
      [0, 1],
      [0, 1].map((n) => `<p style="color: rgb(${n}, 0, 0) !important;">${n}</p>`),
      (n) => () => (
        <p style={{ color: `rgb(${n.value}, 0, 0) !important` }} textContent={n.value} />
      ),
      'tree',
    ),

  'the text of a style is CSS, and cannot close it': () =>
    shows(
      ['&', '</style><i>'],
      ['&', '\\3c /style>\\3c i>'].map((text) => `a > b { content: "${text}" }`),
      (text) => () => <style>{`a > b { content: "${text.value}" }`}</style>,
    ),

  'the text of a script keeps its meaning, and cannot close it'() {
    const data = { text: '</script><!-- "a" & b' }
    return {
      view: () => (
        <p>
          <script type="application/json">{JSON.stringify(data)}</script>
        </p>
      ),
      check: (page, expect) => expect(JSON.parse(page.text())).toEqual(data),
    }
  },

  'a helper that returns an array, or passes JSX on, gives what it would with no compiler': () =>
    shows([1, 2], ['a1 1', 'a2 2'], (n) => {
      const append = (nodes, text) => [...nodes, <b>{text}</b>]
      const same = (node) => node
      const framed = () => same(<i>{n.value}</i>)
      return () => (
        <p>
          {append(append([], 'a'), n.value)} {framed()}
        </p>
      )
    }),

  'a component may return its JSX by way of a variable, a lookup or a call': () =>
    shows([1, 2], ['1one11', '2two22'], (n) => {
      const bold = (text) => <b>{text}</b>
      const same = (node) => node
      // None is written as a tag, as in a file that only exports it.
      const components = {
        Variable({ n }) {
          const node = <i>{n}</i>
          return node
        },
        Lookup: ({ n }) => ({ 1: <i>one</i>, 2: <i>two</i> })[n],
        Helper: ({ n }) => bold(n),
        Argument: ({ n }) => same(<i>{n}</i>),
      }
      return () => Object.values(components).map((Each) => <Each n={n.value} />)
    }),

  'JSX can be the state of a module': () => shows([0], ['banner'], () => () => banner.value),

  'JSX from a handler keeps its values, and lives while it is shown'() {
    const [notice, setNotice] = mutable(null)
    const [user, setUser] = mutable({ name: 'a', tags: ['t'] })
    const log = []
    const Icon = withKairo(() => (effect(() => () => log.push('ended')), () => '!'))
    function remove() {
      setNotice(
        <p title={user.value.name}>
          {user.value && <b>{user.value.name}</b>}
          {user.value.tags.map((tag) => (
            <i key={tag}>{tag}</i>
          ))}
          <Show when={!user.value}>{user.value.missing.name}</Show>
          <Icon />
        </p>,
      )
      setUser(null)
    }
    return {
      view: () => <button onClick={remove}>{notice.value}</button>,
      async check(page, expect) {
        await page.click()
        expect(page.tree()).toBe('<button><p title="a"><b>a</b><i>t</i>!</p></button>')
        await page.change(() => setNotice(null))
        expect(log).toEqual(['ended'])
      },
    }
  },

  "a handler's props stay as they were until it waits"() {
    const [item, setItem] = mutable({ id: 1 })
    const log = []
    const Editor = withKairo(() => (props) => (
      <button
        onClick={async () => {
          props.onChange({ id: 2 })
          log.push(props.id)
          await afterRender()
          log.push(props.id)
        }}
      />
    ))
    const Closer = ({ onClose, ...rest }) => {
      function close() {
        onClose()
        log.push(rest.id)
      }
      return <a onClick={close} />
    }
    return {
      view: () =>
        item.value && (
          <p>
            <Editor id={item.value.id} onChange={setItem} />
            <Closer id={item.value.id} onClose={() => setItem(null)} />
          </p>
        ),
      async check(page, expect) {
        await page.click()
        await page.click('a')
        expect(log).toEqual([1, 2, 2])
      },
    }
  },

  'elements stay through a default, an argument, a keyed Fragment and an absent key'() {
    const [n, setN] = mutable(1)
    const Cell = ({ render }) => render?.(n.value) ?? <i />
    const labelled = (text, field) => (
      <label>
        {text}
        {field}
      </label>
    )
    return {
      view: () => (
        <div>
          <Cell render={(value) => <input title={value} />} />
          {labelled(n.value, <input />)}
          <input key={n.value > 1 ? null : undefined} />
          {(n.value > 1 ? ['b', 'a'] : ['a', 'b']).map((name) => (
            <Fragment key={name}>
              {name}
              <input />
            </Fragment>
          ))}
        </div>
      ),
      async check(page, expect) {
        const before = page.all('input')
        await page.change(() => setN(2))
        const order = page.all('input').map((input) => before.indexOf(input))
        expect([order, page.text(), before[0].title]).toEqual([[0, 1, 2, 4, 3], '2ba', '2'])
      },
    }
  },
}

export default { Values }
