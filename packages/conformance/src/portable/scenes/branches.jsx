import { Show, withKairo } from '@kairo/jsx'
import { effect, mutable } from 'kairo'

/** Types a secret, takes the other arm, and expects an empty field. */
function forgets(create) {
  const [step, setStep] = mutable(1)
  return {
    view: create(step),
    async check(page, expect) {
      await page.type('input', 'secret')
      await page.change(() => setStep(2))
      expect(page.all('input').map(({ value }) => value)).toEqual([''])
    },
  }
}

/** Expects a name to come and go with its user, and nothing to read the user while there is none. */
function guards(create) {
  const [user, setUser] = mutable(null)
  return {
    view: create(user),
    async check(page, expect) {
      const texts = []
      for (const next of [{ name: 'a' }, { name: 'b' }, null, { name: 'c' }])
        texts.push(await page.change(() => setUser(next)).then(page.text))
      expect(texts).toEqual(['a', 'b', '', 'c'])
    },
  }
}

const nameOf = (user) => user.name

/** Components that compute from a prop, and are handed one that only their parent's condition makes safe. */
const Trimmed = (props) => {
  const name = props.name.trim()
  return <b title={props.title}>{name}</b>
}
const Following = withKairo((_, useProp) => {
  const name = useProp((props) => props.name)
  return (props) => <b title={props.title}>{name.value}</b>
})
const Box = (props) => <p>{props.children}</p>
const Headed = ({ heading }) => <p>{heading}</p>

const Branches = {
  'a child picked by its index': () =>
    forgets((step) => {
      const Wizard = ({ at, children }) => <p>{[children].flat()[at]}</p>
      return () => (
        <Wizard at={step.value - 1}>
          <input />
          <input />
        </Wizard>
      )
    }),

  "a guarded component's constant waits": () =>
    guards((user) => () => (
      <p>{user.value && <Trimmed name={user.value.name} title={user.value.name} />}</p>
    )),

  "a guarded component's useProp waits": () =>
    guards((user) => () => (
      <p>{user.value && <Following name={user.value.name} title={user.value.name} />}</p>
    )),

  'a component guarded among the children waits': () =>
    guards((user) => () => (
      <Box>{user.value && <Trimmed name={user.value.name} title={user.value.name} />}</Box>
    )),

  'a component guarded in a prop waits': () =>
    guards((user) => () => (
      <Headed heading={user.value && <Trimmed name={user.value.name} title={user.value.name} />} />
    )),

  'the arms of a ternary': () =>
    forgets((step) => () => <p>{step.value === 1 ? <input /> : <input />}</p>),

  'two returns': () =>
    forgets((step) => () => {
      if (step.value === 1) return <input />
      return <input />
    }),

  'two conditions side by side': () =>
    forgets((step) => () => (
      <p>
        {step.value === 1 && <input />}
        {step.value === 2 && <input />}
      </p>
    )),

  'two calls of one helper': () =>
    forgets((step) => {
      const field = (name) => <input name={name} />
      return () => <p>{step.value === 1 ? field('a') : field('b')}</p>
    }),

  'two fragments': () =>
    forgets((step) => () => (
      <p>
        {step.value === 1 ? (
          <>
            <input />
          </>
        ) : (
          <>
            <input />
          </>
        )}
      </p>
    )),

  'two constants': () =>
    forgets((step) => () => {
      const steps = { 1: <input />, 2: <input /> }
      return <p>{steps[step.value]}</p>
    }),

  'two instances of a component, as children': () =>
    forgets((step) => {
      const Field = withKairo(() => () => <input />)
      const Box = (props) => <p>{props.children}</p>
      return () => <Box>{step.value === 1 ? <Field /> : <Field />}</Box>
    }),

  'the arms of a keyed row': () =>
    forgets((step) => () => (
      <p>{['a'].map((id) => (step.value === 1 ? <input key={id} /> : <input key={id} />))}</p>
    )),

  'a changed key on an element': () =>
    forgets((step) => () => (
      <p>
        <input key={step.value} />
      </p>
    )),

  'a changed key on a component': () =>
    forgets((step) => {
      const Field = () => <input />
      return () => <Field key={step.value} />
    }),

  '0 && shows the 0, and ?? and || their fallbacks'() {
    const [n, setN] = mutable(0)
    return {
      view: () => (
        <p>
          {n.value && <b>and</b>}|{n.value || <b>or</b>}|{n.value ?? <b>none</b>}
        </p>
      ),
      async check(page, expect) {
        const texts = [page.text()]
        for (const next of [1, null])
          texts.push(await page.change(() => setN(next)).then(page.text))
        expect(texts).toEqual(['0|or|0', 'and|1|1', '|or|none'])
      },
    }
  },

  'children of <Show> wait, even a bare call': () =>
    guards((user) => () => <Show when={user.value}>{nameOf(user.value)}</Show>),

  'a fallback waits': () =>
    guards((user) => () => <Show when={!user.value} fallback={user.value.name} />),

  'destructured children wait': () =>
    guards((user) => {
      const Dialog = ({ open, children }) => <div>{open && children}</div>
      return () => (
        <Dialog open={!!user.value}>
          <b>{user.value.name}</b>
        </Dialog>
      )
    }),

  'children wait in a rest': () =>
    guards((user) => {
      const Dialog = withKairo(() => ({ open, ...rest }) => (
        <Show when={open}>
          <div {...rest} />
        </Show>
      ))
      return () => (
        <Dialog open={!!user.value}>
          <b>{user.value.name}</b>
        </Dialog>
      )
    }),

  'a JSX prop waits': () =>
    guards((user) => {
      const Card = ({ open, title }) => <div>{title && open ? title : null}</div>
      return () => <Card open={!!user.value} title={<b>{user.value.name}</b>} />
    }),

  'constants after an early return wait': () =>
    guards((user) => () => {
      if (!user.value) return null
      const name = user.value.name
      return <b>{name}</b>
    }),

  'a component that is tested and not shown is not set up'() {
    const log = []
    const Icon = withKairo(
      () => (log.push('setup'), effect(() => void log.push('effect')), () => <i />),
    )
    const Item = (props) => (
      <p>
        {props.icon ? 'icon' : ''}
        {props.children ? ' children' : ''}
      </p>
    )
    return {
      view: () => (
        <Item icon={<Icon />}>
          <Icon />
        </Item>
      ),
      check: (page, expect) => expect([page.text(), log]).toEqual(['icon children', []]),
    }
  },
}

export default { Branches }
