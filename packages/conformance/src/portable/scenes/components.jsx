import { Dynamic, InjectToken, useInject, withKairo } from '@kairo/jsx'
import { mutable, provide } from 'kairo'
import { Native } from '../native.jsx'

const Level = InjectToken.for('level')

function Tree({ depth }) {
  return (
    <ul>
      {depth}
      {depth > 0 && <Tree depth={depth - 1} />}
    </ul>
  )
}

const plainFunctions = {
  'take live props and children, and add nothing of their own'() {
    const [n, setN] = mutable(1)
    const Card = ({ title, children }) => (
      <section>
        {title}
        {children}
      </section>
    )
    return {
      view: () => (
        <Card title={n.value} class="unused" id="unused">
          !
        </Card>
      ),
      async check(page, expect) {
        await page.change(() => setN(2))
        expect(page.tree()).toBe('<section>2!</section>')
      },
    }
  },

  'may be declared after their use, and render themselves': () => ({
    view: () => <Late />,
    check: (page, expect) => expect(page.tree()).toBe('<ul>1<ul>0</ul></ul>'),
  }),

  'may return text or their children, and be called': () => {
    const Text = (props) => props.children
    const Bold = ({ text }) => <b>{text}</b>
    return {
      view: () => (
        <p>
          <Text>a</Text>
          <Text>
            <i />
          </Text>
          {Bold({ text: 'c' })}
        </p>
      ),
      check: (page, expect) => expect(page.tree()).toBe('<p>a<i></i><b>c</b></p>'),
    }
  },

  'called with other arguments than props, they get them as they are'() {
    const Year = (date) => <b>{date.getUTCFullYear()}</b>
    const Twice = (n) => <i>{n * 2}</i>
    const leaves = (nodes) =>
      nodes.map((node) => (Array.isArray(node) ? leaves(node) : <u>{node}</u>))
    return {
      view: () => (
        <p>
          {Year(new Date(0))}
          {Twice(2)}
          {leaves(['a', ['b']])}
        </p>
      ),
      check: (page, expect) =>
        expect(page.tree()).toBe('<p><b>1970</b><i>4</i><u>a</u><u>b</u></p>'),
    }
  },

  'may be a member of an object, or come from a factory'() {
    const [on, setOn] = mutable(false)
    const UI = { Card: ({ children }) => (on.value ? <b>{children}</b> : <i>{children}</i>) }
    UI.Title = (props) => <u>{props.children}</u>
    const framed = (Inner) => (props) => (on.value ? <Inner {...props} /> : <s>{props.children}</s>)
    const Framed = framed(UI.Title)
    return {
      view: () => (
        <UI.Card>
          <UI.Title>a</UI.Title>
          <Framed>b</Framed>
        </UI.Card>
      ),
      async check(page, expect) {
        expect(page.tree()).toBe('<i><u>a</u><s>b</s></i>')
        await page.change(() => setOn(true))
        expect(page.tree()).toBe('<b><u>a</u><u>b</u></b>')
      },
    }
  },

  'inject with useInject, and read a Behavior by its value'() {
    const [level, setLevel] = mutable(1)
    const Provider = withKairo(() => (provide(Level, level), (props) => props.children))
    const Reader = () => {
      const injected = useInject(Level)
      return <b>{injected.value}</b>
    }
    return {
      view: () => (
        <Provider>
          <Reader />
        </Provider>
      ),
      async check(page, expect) {
        await page.change(() => setLevel(2))
        expect(page.text()).toBe('2')
      },
    }
  },

  'mix with the host’s own components, both ways'() {
    const [n, setN] = mutable(1)
    const Inner = ({ title, children }) => (
      <p>
        {title}
        {children}
      </p>
    )
    const Toggle = withKairo(() => {
      const [on, setOn] = mutable(false)
      return () => (on.value ? <u /> : <button onClick={() => setOn(true)} />)
    })
    return {
      view: () => (
        <Native
          inner={Inner}
          title={<b>{n.value}</b>}
          items={n.value > 1 ? [{ content: <Toggle /> }] : []}
        />
      ),
      async check(page, expect) {
        await page.change(() => setN(2))
        await page.click()
        expect(page.tree()).toBe('<div><p><b>2</b><i>native</i></p><u></u></div>')
      },
    }
  },
}

function Late() {
  return <Tree depth={1} />
}

const Spreads = {
  'the later prop replaces the earlier, undefined too'() {
    const calls = []
    const Button = (props) => (
      <button
        class="own"
        title="own"
        style={{ color: 'red' }}
        onClick={() => calls.push('own')}
        {...props}
        id="last"
      />
    )
    return {
      view: () => (
        <Button
          className="given"
          title={undefined}
          style={{ top: 1 }}
          id="given"
          onClick={() => calls.push('given')}
        />
      ),
      async check(page, expect) {
        await page.click()
        expect([page.tree(), calls]).toEqual([
          '<button class="given" id="last" style="top: 1px;"></button>',
          ['given'],
        ])
      },
    }
  },

  'children, ref and handlers travel through two components'() {
    const [n, setN] = mutable(1)
    const refs = []
    const Base = withKairo(() => (props) => <button {...props} />)
    const Button = ({ tone, ...rest }) => <Base data-tone={tone} {...rest} />
    return {
      view: () => (
        <Button tone="a" ref={(node) => refs.push(node)} onClick={() => setN(2)}>
          <b>{n.value}</b>
        </Button>
      ),
      async check(page, expect) {
        const bold = page.find('b')
        await page.click()
        expect([page.tree(), refs, bold.isConnected]).toEqual([
          '<button data-tone="a"><b>2</b></button>',
          [page.find('button')],
          true,
        ])
      },
    }
  },

  'keys come and go, and a spread may be nothing'() {
    const [extra, setExtra] = mutable({ title: 'a', tabIndex: 1, 'aria-hidden': false })
    return {
      view: () => (
        <p title="base" {...extra.value}>
          text
        </p>
      ),
      async check(page, expect) {
        const trees = [page.tree()]
        for (const next of [{ hidden: true }, null])
          trees.push(await page.change(() => setExtra(next)).then(page.tree))
        expect(trees).toEqual([
          '<p aria-hidden="false" tabindex="1" title="a">text</p>',
          '<p hidden="" title="base">text</p>',
          '<p title="base">text</p>',
        ])
      },
    }
  },

  'written children replace spread ones, and the rest lists what is left'() {
    const Box = ({ a, ...rest }) => (
      <p {...rest}>
        {a}:{Object.keys(rest).join()}
      </p>
    )
    return {
      view: () => (
        <Box a="1" id="x">
          ignored
        </Box>
      ),
      check: (page, expect) => expect(page.tree()).toBe('<p id="x">1:id,children</p>'),
    }
  },
}

const Tags = {
  'a variable holds a name, a component or nothing'() {
    const Link = (props) => <a {...props} />
    const [tag, setTag] = mutable('h2')
    const Box = withKairo(() => ({ as: Tag, ...rest }) => <Tag className={['box']} {...rest} />)
    return {
      view: () => (
        <Box as={tag.value} aria-busy={false}>
          Hi
        </Box>
      ),
      async check(page, expect) {
        const trees = [page.tree()]
        for (const next of ['p', Link, null])
          trees.push(await page.change(() => setTag(() => next)).then(page.tree))
        const html = (name) => `<${name} aria-busy="false" class="box">Hi</${name}>`
        expect(trees).toEqual([html('h2'), html('p'), html('a'), ''])
      },
    }
  },

  'a tag that stays the same keeps its element'() {
    const [item, setItem] = mutable({ Tag: 'button', label: 'a' })
    return {
      view: () => <item.value.Tag id="b">{item.value.label}</item.value.Tag>,
      async check(page, expect) {
        page.find('button').focus()
        await page.change(() => setItem({ Tag: 'button', label: 'b' }))
        expect([page.text(), page.focused()]).toEqual(['b', 'b'])
      },
    }
  },

  '<Dynamic> does the same, for a field and in SVG too'() {
    const [text, setText] = mutable('a')
    return {
      view: () => (
        <div>
          <Dynamic component="textarea" value={text.value} />
          <svg>
            <Dynamic component="circle" strokeWidth={2} />
          </svg>
        </div>
      ),
      async check(page, expect) {
        await page.change(() => setText('b'))
        expect([page.tree(), page.find('circle') instanceof SVGElement]).toEqual([
          '<div><textarea value="b"></textarea><svg><circle stroke-width="2"></circle></svg></div>',
          true,
        ])
      },
    }
  },
}

export default { 'Plain functions': plainFunctions, Spreads, Tags }
