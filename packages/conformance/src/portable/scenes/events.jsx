import { Portal, Show, withKairo } from '@kairo/jsx'
import { effect, mutable } from 'kairo'

const Events = {
  'either spelling of a name, and an exact one'() {
    const seen = []
    const note = (event) => seen.push(`${event.type} ${event.currentTarget.localName}`)
    const types = ['keydown', 'keyup', 'dblclick', 'gotpointercapture', 'focus', 'my-Event']
    return {
      view: () => (
        <p
          onKeyDown={note}
          onKeyup={note}
          onDoubleClick={note}
          onGotPointerCapture={note}
          onFocus={note}
        >
          <b on:my-Event={note} />
        </p>
      ),
      async check(page, expect) {
        for (const type of types) await page.send('b', type)
        expect(seen).toEqual(types.map((type) => `${type} ${type === 'my-Event' ? 'b' : 'p'}`))
      },
    }
  },

  'a capturing handler runs first'() {
    const seen = []
    return {
      view: () => (
        <p onClick={() => seen.push('bubble')} onClickCapture={() => seen.push('capture')}>
          <button onClick={() => seen.push('target')} />
        </p>
      ),
      async check(page, expect) {
        // Vue keeps an event from the listeners that were added in the same millisecond.
        for (const added = Date.now(); Date.now() === added;) await page.change(() => {})
        await page.click()
        expect(seen).toEqual(['capture', 'target', 'bubble'])
      },
    }
  },

  'a handler may change, or be nothing'() {
    const seen = []
    const [step, setStep] = mutable(0)
    const handlers = [() => seen.push('a'), false, () => seen.push('b'), undefined]
    const Button = (props) => <button onClick={props.onPress} onFocus={props.onPress} />
    return {
      view: () => <Button onPress={handlers[step.value]} />,
      async check(page, expect) {
        for (const next of handlers.keys()) {
          await page.change(() => setStep(next))
          await page.click()
          await page.send('button', 'focus')
        }
        expect(seen).toEqual(['a', 'a', 'b', 'b'])
      },
    }
  },

  'a handler that a call makes keeps its state'() {
    const seen = []
    function counting() {
      let count = 0
      return () => seen.push(++count)
    }
    return {
      view: () => <button onClick={counting()} />,
      async check(page, expect) {
        await page.click()
        await page.click()
        expect(seen).toEqual([1, 2])
      },
    }
  },
}

const Refs = {
  'a callback runs once, with the element in the document'() {
    const [n, setN] = mutable(0)
    const seen = []
    const note = (node) => seen.push(`${node.localName} ${node.isConnected}`)
    return {
      view: () => (
        <p ref={(node) => note(node)}>
          {n.value}
          {n.value === 1 && (
            <span>
              <b ref={note} />
            </span>
          )}
          {n.value === 1 && (
            <Portal>
              <i ref={note} {...{}} />
            </Portal>
          )}
        </p>
      ),
      async check(page, expect) {
        for (const next of [1, 2]) await page.change(() => setN(next))
        expect(seen).toEqual(['p true', 'b true', 'i true'])
      },
    }
  },

  'a variable is set before effects, and still during their cleanups'() {
    const [open, setOpen] = mutable(true)
    const seen = []
    const Panel = withKairo(() => {
      // oxlint-disable-next-line no-unassigned-vars
      let node
      const nodes = {}
      effect(() => {
        seen.push(node.localName, nodes.inner.localName)
        return () => seen.push(node.localName)
      })
      return () => (
        <p ref={node}>
          <b ref={nodes.inner} />
        </p>
      )
    })
    return {
      view: () => (
        <Show when={open.value}>
          <Panel />
        </Show>
      ),
      async check(page, expect) {
        for (const next of [false, true]) await page.change(() => setOpen(next))
        expect(seen).toEqual(['p', 'b', 'p', 'p', 'b'])
      },
    }
  },

  'a variable of a plain function is still set after an update'() {
    const [n, setN] = mutable(0)
    function Search() {
      // oxlint-disable-next-line no-unassigned-vars
      let field
      return (
        <p>
          <input id="field" ref={field} />
          <button onClick={() => field.focus()}>{n.value}</button>
        </p>
      )
    }
    return {
      view: () => <Search />,
      async check(page, expect) {
        await page.change(() => setN(1))
        await page.click()
        expect(page.focused()).toBe('field')
      },
    }
  },

  'props.ref forwards, and may be left out'() {
    // oxlint-disable-next-line no-unassigned-vars
    let first, second
    const Field = withKairo(() => (props) => <input ref={props.ref} />)
    const Plain = ({ ref }) => <Field ref={ref} />
    return {
      view: () => (
        <p>
          <Field ref={first} />
          <Plain ref={second} />
          <Field />
          <Plain />
        </p>
      ),
      check: (page, expect) =>
        expect([first, second].map((node) => page.all('input').indexOf(node))).toEqual([0, 1]),
    }
  },
}

export default { Events, Refs }
