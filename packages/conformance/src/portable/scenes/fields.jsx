import { For } from '@kairo/jsx'
import { mutable } from 'kairo'

const Fields = {
  'a rejected keystroke is undone, and an accepted one stays'() {
    const [digits, setDigits] = mutable('1')
    const onInput = ({ target }) => /^\d*$/.test(target.value) && setDigits(target.value)
    const Input = (props) => <input {...props} />
    return {
      view: () => (
        <p>
          <Input value={digits.value} onInput={onInput} />
          <textarea value={digits.value} onInput={onInput} />
        </p>
      ),
      async check(page, expect) {
        const values = () => page.all('input, textarea').map(({ value }) => value)
        await page.type('input', '1a')
        await page.type('textarea', '1b')
        expect(values()).toEqual(['1', '1'])
        await page.type('input', '12')
        expect(values()).toEqual(['12', '12'])
      },
    }
  },

  'a rejected click is undone, on a checkbox and in a radio group'() {
    const [size] = mutable('s')
    const reject = () => {}
    return {
      view: () => (
        <p>
          <input id="box" type="checkbox" checked={size.value === 'l'} onChange={reject} />
          {['s', 'l'].map((each) => (
            <input
              id={each}
              type="radio"
              name="size"
              value={each}
              checked={size.value === each}
              onChange={reject}
            />
          ))}
        </p>
      ),
      async check(page, expect) {
        await page.click('#box')
        await page.click('#l')
        expect(page.all('input').map(({ checked }) => checked)).toEqual([false, true, false])
      },
    }
  },

  'no unrelated update wipes typing'() {
    const [form, setForm] = mutable({ name: 'Ann', clock: 0 })
    const commit = ({ target }) => setForm({ ...form.value, name: target.value.toUpperCase() })
    return {
      view: () => (
        <p title={form.value.clock}>
          <input value={form.value.name} onChange={commit} />
          <input id="fixed" value="x" />
        </p>
      ),
      async check(page, expect) {
        await page.type('input', 'Anna')
        await page.type('#fixed', 'xy')
        await page.change(() => setForm({ name: 'Ann', clock: 1 }))
        expect(page.all('input').map(({ value }) => value)).toEqual(['Anna', 'xy'])
        await page.send('input', 'change')
        expect(page.find('input').value).toBe('ANNA')
      },
    }
  },

  'undefined empties a field, and leaves it to the user'() {
    const [value, setValue] = mutable('a')
    return {
      view: () => <input value={value.value} onInput={() => {}} />,
      async check(page, expect) {
        await page.change(() => setValue(undefined))
        expect(page.find('input').value).toBe('')
        await page.type('input', 'b')
        expect(page.find('input').value).toBe('b')
      },
    }
  },

  'a number on its way to another is left alone'() {
    const [n, setN] = mutable(1)
    return {
      view: () => (
        <input type="number" value={n.value} onInput={({ target }) => setN(+target.value)} />
      ),
      async check(page, expect) {
        await page.type('input', '2.0')
        expect([page.find('input').value, n.value]).toEqual(['2.0', 2])
      },
    }
  },

  'defaults are where a field starts': () => ({
    view: () => (
      <form>
        <input defaultValue="a" />
        <input type="checkbox" defaultChecked />
        <textarea defaultValue="<b>" />
        <select defaultValue="y">
          <option>x</option>
          <option>y</option>
        </select>
      </form>
    ),
    check: (page, expect) =>
      expect([...page.find('form').elements].map((field) => field.checked || field.value)).toEqual([
        'a',
        true,
        '<b>',
        'y',
      ]),
  }),

  'a reset goes back to the first value': () => ({
    view: () => (
      <form>
        <input value="a" />
      </form>
    ),
    async check(page, expect) {
      await page.type('input', 'b')
      page.find('form').reset()
      expect(page.find('input').value).toBe('a')
    },
  }),

  'a select holds its value as its options change'() {
    const [options, setOptions] = mutable(['a', 'b"&'])
    const Options = () => (
      <For each={options.value}>{(name) => <option value={name}>{name}!</option>}</For>
    )
    return {
      view: () => (
        <select value={'b"&'} onChange={() => {}}>
          <Options />
        </select>
      ),
      async check(page, expect) {
        const values = [page.find('select').value]
        for (const next of [[], ['c', 'b"&', 'a']]) {
          await page.change(() => setOptions(next))
          values.push(page.find('select').value)
        }
        await page.type('select', 'a', 'change')
        expect([...values, page.find('select').value]).toEqual(['b"&', '', 'b"&', 'b"&'])
      },
    }
  },

  'a select holds its value as the text of its options changes'() {
    const [names, setNames] = mutable(['a', 'b'])
    return {
      view: () => (
        <select value="b" onChange={() => {}}>
          <option>{names.value[0]}</option>
          <option>{names.value[1]}</option>
        </select>
      ),
      async check(page, expect) {
        await page.change(() => setNames(['b', 'a']))
        expect(page.find('select').selectedIndex).toBe(0)
      },
    }
  },

  'a select of several takes an array'() {
    const [chosen, choose] = mutable([2, 3])
    return {
      view: () => (
        <select multiple value={chosen.value}>
          {[1, 2, 3].map((n) => (
            <option value={n}>{n}</option>
          ))}
        </select>
      ),
      async check(page, expect) {
        const selected = () => page.all('option').map((option) => option.selected)
        expect(selected()).toEqual([false, true, true])
        await page.change(() => choose([1]))
        expect(selected()).toEqual([true, false, false])
      },
    }
  },
}

export default { Fields }
