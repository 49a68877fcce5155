import { afterRender, ErrorBoundary, lazy, useId, withKairo } from '@kairo/jsx'
import { mutable } from 'kairo'

const Primitives = {
  'useId is unique, and the same after hydration'() {
    const [n, setN] = mutable(0)
    const Field = withKairo(() => {
      const id = useId()
      return () => (
        <p>
          <label for={id} />
          <input id={id} name={`${id}-${n.value}`} />
        </p>
      )
    })
    return {
      view: () => (
        <form>
          <Field />
          {n.value === 0 || <Field />}
          <Field />
        </form>
      ),
      async check(page, expect) {
        await page.change(() => setN(1))
        const inputs = page.all('input')
        expect(new Set(inputs.map(({ id }) => id)).size).toBe(3)
        expect(inputs.map(({ name }) => name)).toEqual(
          page.all('label').map(({ htmlFor }) => `${htmlFor}-1`),
        )
      },
    }
  },

  'afterRender sees what a handler has just shown'() {
    const Editor = withKairo(() => {
      const [editing, setEditing] = mutable(false)
      // oxlint-disable-next-line no-unassigned-vars
      let field
      function edit() {
        setEditing(true)
        afterRender(() => field.focus())
      }
      return () => (editing.value ? <input id="field" ref={field} /> : <button onClick={edit} />)
    })
    return {
      view: () => <Editor />,
      async check(page, expect) {
        await page.click()
        expect(page.focused()).toBe('field')
      },
    }
  },

  'lazy serves its fallback, and then passes on props, children and ref'() {
    // oxlint-disable-next-line no-unassigned-vars
    let node
    const Card = ({ title, ...rest }) => <p {...rest} title={title.toUpperCase()} />
    const Lazy = lazy(async () => ({ default: Card }), {
      fallback: () => <i data-replaced="">wait</i>,
    })
    return {
      view: () => (
        <div>
          <Lazy title="a" ref={node}>
            <b>b</b>
          </Lazy>
        </div>
      ),
      served: '<div><i data-replaced="">wait</i></div>',
      check: (page, expect) =>
        expect([page.tree(), node]).toEqual([
          '<div><p title="A"><b>b</b></p></div>',
          page.find('p'),
        ]),
    }
  },

  '<ErrorBoundary> shows its fallback, and tries again'() {
    const [user, setUser] = mutable({ name: 'a' })
    const Name = () => <b>{user.value.name}</b>
    return {
      view: () => (
        <ErrorBoundary fallback={(error, reset) => <button onClick={reset}>{error.name}</button>}>
          <Name />
        </ErrorBoundary>
      ),
      async check(page, expect) {
        await page.change(() => setUser(null))
        expect(page.text()).toBe('TypeError')
        await page.change(() => setUser({ name: 'b' }))
        expect(page.text()).toBe('TypeError')
        await page.click()
        expect(page.text()).toBe('b')
      },
    }
  },
}

export default { Primitives }
