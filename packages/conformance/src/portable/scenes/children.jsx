import { For, InjectToken, Show, withKairo } from '@kairo/jsx'
import { effect, inject, mutable, provide } from 'kairo'
import { NativeParent } from '../native.jsx'

const Name = InjectToken.for('name')

const Kind = ({ children }) => <li>{children ? typeof children : 'none'}</li>

const Hint = ({ hint }) => <small>{hint}</small>

const Panel = ({ open, hint, footer }) => (
  <div title={hint ? 'hinted' : undefined}>
    {hint && <Hint hint={hint} />}
    <Show when={open}>
      <section>{footer && <footer>{footer}</footer>}</section>
    </Show>
  </div>
)

const PanelWithSetup = withKairo(() => ({ open, hint, footer }) => (
  <Panel open={open} hint={hint} footer={footer} />
))

function fromNativeParent(Target) {
  const [open, setOpen] = mutable(true)
  const log = []
  const Probe = withKairo(({ name }) => (logLife(log, name), () => <b>{name}</b>))
  return {
    view: () => <NativeParent target={Target} probe={Probe} open={open.value} />,
    async check(page, expect) {
      for (const next of [false, true]) await page.change(() => setOpen(next))
      expect([page.text(), log]).toEqual([
        'ahintfooter',
        ['+hint', '+footer', '-footer', '+footer'],
      ])
    },
  }
}

const logLife = (log, name) => effect(() => (log.push(`+${name}`), () => log.push(`-${name}`)))

const scenes = {
  'from a native parent are built once too': () => fromNativeParent(PanelWithSetup),

  'from a native parent are built once in a plain function': () => fromNativeParent(Panel),

  'that a helper may or may not return are built once'() {
    const log = []
    const Probe = withKairo(({ name }) => (logLife(log, name), () => <b>{name}</b>))
    const probe = (name) => (name ? <Probe name={name} /> : null)
    const Item = ({ icon, children }) => (
      <p>
        {icon && <i>{icon}</i>}
        {children ? children : 'none'}
      </p>
    )
    return {
      view: () => (
        <div>
          <Item icon={probe('a')}>{probe('b')}</Item>
          <Item icon={probe()}>{probe()}</Item>
        </div>
      ),
      check: (page, expect) => expect([page.text(), log]).toEqual(['abnone', ['+a', '+b']]),
    }
  },

  'are built once, though tested and then shown'() {
    const [n, setN] = mutable(1)
    const log = []
    const Icon = withKairo(
      ({ name }) => (effect(() => void log.push(name)), () => <i>{n.value}</i>),
    )
    const Item = withKairo(() => (props) => (
      <p title={props.n}>
        <Show when={props.icon}>{props.icon}</Show>
        {props.children && <b>{props.children}</b>}
        {props.badge ?? 'no badge'}
      </p>
    ))
    return {
      view: () => (
        <Item n={n.value} icon={<Icon name="icon" />} badge={n.value > 0 && <Icon name="badge" />}>
          <Icon name="child" />
        </Item>
      ),
      async check(page, expect) {
        await page.change(() => setN(2))
        expect([page.text(), log]).toEqual(['222', ['icon', 'child', 'badge']])
      },
    }
  },

  'shown twice, are there twice'() {
    const [n, setN] = mutable(1)
    const Twice = ({ icon, children }) => (
      <p>
        {icon}
        {children}
        {icon}
        {children}
      </p>
    )
    return {
      view: () => (
        <Twice icon={<i>{n.value}</i>}>
          <b>{n.value}</b>
        </Twice>
      ),
      async check(page, expect) {
        await page.change(() => setN(2))
        expect(page.tree()).toBe('<p><i>2</i><b>2</b><i>2</i><b>2</b></p>')
      },
    }
  },

  'inject from where they are shown'() {
    const Reader = withKairo(() => {
      const name = inject(Name)
      return () => name
    })
    const Provider = withKairo(({ name }) => (provide(Name, name), (props) => props.children))
    const Card = ({ title, children }) => (
      <p>
        {title && <Provider name="a">{title}</Provider>}
        <Provider name="b">{children}</Provider>
      </p>
    )
    return {
      view: () => (
        <Card title={<Reader />}>
          <Reader />
        </Card>
      ),
      check: (page, expect) => expect(page.text()).toBe('ab'),
    }
  },

  'text is a string, nothing is falsy, and a function is a function'() {
    const [n, setN] = mutable(0)
    return {
      view: () => (
        <ul>
          <Kind>text</Kind>
          <Kind>{n.value} left</Kind>
          <Kind />
          <Kind>{n.value > 0 && <b />}</Kind>
          <Kind>{() => <b />}</Kind>
        </ul>
      ),
      async check(page, expect) {
        const kinds = () => page.all('li').map((item) => item.textContent)
        expect(kinds()).toEqual(['string', 'string', 'none', 'none', 'function'])
        await page.change(() => setN(1))
        expect(kinds()).toEqual(['string', 'string', 'none', 'object', 'function'])
      },
    }
  },

  'a render prop can be handed on'() {
    const [list, setList] = mutable(['a'])
    const Rows = (props) => <For each={list.value}>{props.children}</For>
    const List = (props) => (
      <ul>
        <Rows>{props.children}</Rows>
        {list.value.map(props.children)}
      </ul>
    )
    return {
      view: () => <List>{(name) => <li>{name}</li>}</List>,
      async check(page, expect) {
        await page.change(() => setList(['b', 'a']))
        expect(page.text()).toBe('baba')
      },
    }
  },

  'a row function can be replaced'() {
    const [bold, setBold] = mutable(false)
    const [plain, strong] = [(name) => <i>{name}</i>, (name) => <b>{name}</b>]
    return {
      view: () => <For each={['a']}>{bold.value ? strong : plain}</For>,
      async check(page, expect) {
        await page.change(() => setBold(true))
        expect(page.tree()).toBe('<b>a</b>')
      },
    }
  },

  'several are an array, in which a list counts as one'() {
    const [list, setList] = mutable(['b'])
    const Each = (props) => (
      <ul>
        {[props.children].flat().map((child) => (
          <li>{child}</li>
        ))}
      </ul>
    )
    return {
      view: () => (
        <div>
          <Each>
            <i>a</i>
            {list.value.map((name) => (
              <b>{name}</b>
            ))}
          </Each>
          <Each>
            <i>z</i>
          </Each>
        </div>
      ),
      async check(page, expect) {
        await page.change(() => setList(['b', 'c']))
        expect(page.all('li').map((item) => item.textContent)).toEqual(['a', 'bc', 'z'])
      },
    }
  },

  'whitespace and entities follow one rule, and text stays text': () => ({
    view: () => (
      // prettier-ignore
      <pre title="a &amp; b">
        a  b &lt;i&gt;&nbsp;
        c{' '}{'<b>'}<></>
      </pre>
    ),
    check: (page, expect) =>
      expect([page.text(), page.find('pre').title, page.all('*').length]).toEqual([
        'a  b <i>\u00a0 c <b>',
        'a & b',
        1,
      ]),
  }),
}

export default { 'Children and JSX props': scenes }
