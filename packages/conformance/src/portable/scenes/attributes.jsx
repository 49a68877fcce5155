import '@kairo/jsx'
import { mutable } from 'kairo'

/** Two scenes: the element as written, and the same props in a spread. Each shows `trees` in turn. */
function written(name, states, trees, create) {
  const scene = (pick) => () => {
    const [state, set] = mutable(states[0])
    return {
      view: pick(create(state)),
      async check(page, expect) {
        const seen = [page.tree()]
        for (const next of states.slice(1))
          seen.push(await page.change(() => set(next)).then(page.tree))
        expect(seen).toEqual(trees)
      },
    }
  }
  return {
    [name]: scene((views) => views[0]),
    [`${name}, in a spread`]: scene((views) => views[1]),
  }
}

const classAndStyle = {
  ...written(
    'class takes strings, arrays and objects',
    ['a', ['a', false, ['b', { c: 1, d: 0 }]], { 'a b': true }, null],
    ['<p class="a"></p>', '<p class="a b c"></p>', '<p class="a b"></p>', '<p></p>'],
    (state) => [() => <p className={state.value} />, () => <p {...{ class: state.value }} />],
  ),

  ...written(
    'style takes strings, arrays and objects',
    [
      'top: 1px',
      { marginTop: 2, 'z-index': 3, '--myGap': 4, color: false },
      ['top: 1px; left: 2px', { top: 5 }],
      undefined,
    ],
    [
      '<p style="top: 1px;"></p>',
      '<p style="margin-top: 2px; z-index: 3; --myGap: 4;"></p>',
      '<p style="top: 5px; left: 2px;"></p>',
      '<p></p>',
    ],
    (state) => [() => <p style={state.value} />, () => <p {...{ style: state.value }} />],
  ),

  ...written(
    'a bare number is pixels where CSS wants a length',
    [1, null],
    [
      '<p style="width: 10px; font-size: 1px; opacity: 1; line-height: 2;"></p>',
      '<p style="width: 10px; line-height: 2;"></p>',
    ],
    (n) => [
      () => <p style={{ width: 10, fontSize: n.value, opacity: n.value, lineHeight: 2 }} />,
      () => <p {...{ style: { width: 10, fontSize: n.value, opacity: n.value, lineHeight: 2 } }} />,
    ],
  ),

  'a component gets its class as a string'() {
    const Button = (props) => <button class={`own ${props.class}`} />
    return {
      view: () => <Button class={['a', { b: true }]} />,
      check: (page, expect) => expect(page.find('button').className).toBe('own a b'),
    }
  },
}

const Attributes = {
  ...written(
    'an object or a bigint is set as its text',
    [new URL('a:b'), 1n, null],
    ['<a data-to="a:b" href="a:b"></a>', '<a data-to="1" href="1"></a>', '<a></a>'],
    (state) => [
      () => <a href={state.value} data-to={state.value} />,
      () => <a {...{ href: state.value, 'data-to': state.value }} />,
    ],
  ),

  ...written(
    'React’s names and HTML’s',
    [2, undefined],
    [
      '<label for="x" tabindex="2"><input maxlength="2" readonly="" value=""></input></label>',
      '<label for="x"><input value=""></input></label>',
    ],
    (n) => [
      () => (
        <label htmlFor="x" tabIndex={n.value}>
          <input maxlength={n.value} readOnly={n.value} />
        </label>
      ),
      () => (
        <label {...{ for: 'x', tabindex: n.value }}>
          <input {...{ maxLength: n.value, readonly: n.value }} />
        </label>
      ),
    ],
  ),

  ...written(
    'names in SVG',
    [1, 2],
    [1, 2].map(
      (n) =>
        `<svg viewBox="0 0 ${n} 1"><use class="n${n}" stroke-width="${n}" xlink:href="#a"></use></svg>`,
    ),
    (n) => [
      () => (
        <svg viewBox={`0 0 ${n.value} 1`}>
          <use class={`n${n.value}`} strokeWidth={n.value} xlinkHref="#a" />
        </svg>
      ),
      () => (
        <svg {...{ viewBox: `0 0 ${n.value} 1` }}>
          <use {...{ className: `n${n.value}`, strokeWidth: n.value, xlinkHref: '#a' }} />
        </svg>
      ),
    ],
  ),

  ...written(
    'booleans',
    [true, false, undefined],
    [
      '<button aria-pressed="true" data-on="true" disabled="" draggable="true" spellcheck="true" title=""></button>',
      '<button aria-pressed="false" data-on="false" draggable="false" spellcheck="false"></button>',
      '<button></button>',
    ],
    (on) => [
      () => (
        <button
          aria-pressed={on.value}
          data-on={on.value}
          disabled={on.value}
          draggable={on.value}
          spellCheck={on.value}
          title={on.value}
        />
      ),
      () => (
        <button
          {...Object.fromEntries(
            ['aria-pressed', 'data-on', 'disabled', 'draggable', 'spellCheck', 'title'].map(
              (name) => [name, on.value],
            ),
          )}
        />
      ),
    ],
  ),

  ...written(
    'innerHTML, which undefined empties',
    ['<b>a</b>', undefined],
    ['<p><b>a</b></p>', '<p></p>'],
    (html) => [() => <p innerHTML={html.value} />, () => <p {...{ innerHTML: html.value }} />],
  ),

  'literals and bare attributes': () => ({
    view: () => (
      <button
        aria-hidden
        data-n={0}
        disabled=""
        hidden={false}
        draggable={false}
        title={undefined}
      />
    ),
    check: (page, expect) =>
      expect(page.tree()).toBe(
        '<button aria-hidden="true" data-n="0" disabled="" draggable="false"></button>',
      ),
  }),

  'indeterminate is a property'() {
    const [mixed, setMixed] = mutable(true)
    return {
      view: () => <input type="checkbox" indeterminate={mixed.value} />,
      async check(page, expect) {
        expect(page.find('input').indeterminate).toBe(true)
        await page.change(() => setMixed(false))
        expect(page.find('input').indeterminate).toBe(false)
      },
    }
  },

  'a custom element gets properties, and strings as attributes too'() {
    if (globalThis.customElements && !customElements.get('x-chart'))
      customElements.define(
        'x-chart',
        class extends HTMLElement {
          dataPoints = null
          label = null
        },
      )
    const [points, setPoints] = mutable([1])
    return {
      view: () => (
        <x-chart dataPoints={points.value} label="a" aria-busy={false}>
          text
        </x-chart>
      ),
      async check(page, expect) {
        const chart = page.find('x-chart')
        expect([chart.dataPoints, chart.label]).toEqual([[1], 'a'])
        await page.change(() => setPoints([2]))
        expect([chart.dataPoints, page.tree()]).toEqual([
          [2],
          '<x-chart aria-busy="false" label="a">text</x-chart>',
        ])
      },
    }
  },
}

export default { 'class and style': classAndStyle, Attributes }
