// The JSX that docs/portable-components.md says means the same in every host without the plugin.

import { withKairo } from '#adapter'
import { mutable } from 'kairo'
import { expect, test } from 'vitest'
import { mount, settle } from '../support/index.js'

/** Renders `view` of a Behavior that starts as `before`. `change` writes it. */
async function render(before, view) {
  const [state, set] = mutable(before)
  const View = withKairo(() => () => view(state, set))
  const page = await mount(() => <View />)
  return { ...page, state, change: (value) => (set(value), settle()) }
}

test('class is a string', async () => {
  const page = await render(true, (on) => <p class={on.value ? 'a b' : 'a'} />)
  expect(page.find('p').className).toBe('a b')
  await page.change(false)
  expect(page.find('p').className).toBe('a')
})

test('style is a string, or an object with kebab-case keys and units', async () => {
  const page = await render(1, (n) => (
    <p
      style={{
        'font-size': `${n.value}px`,
        '--n': `${n.value}`,
        color: n.value === 1 ? 'red' : undefined,
      }}
    >
      <b style={`width: ${n.value}px`} />
    </p>
  ))
  await page.change(2)
  const { style } = page.find('p')
  expect([
    style.fontSize,
    style.getPropertyValue('--n'),
    style.color,
    page.find('b').style.width,
  ]).toEqual(['2px', '2', '', '2px'])
})

test('an event name has one capital, and the handler gets the native event', async () => {
  const seen = []
  const note = (event) => seen.push(`${event.type} ${event.currentTarget.tagName}`)
  const page = await render(0, () => (
    <input
      onClick={note}
      onKeydown={note}
      onDblclick={note}
      onPointermove={note}
      onMouseenter={note}
      onFocus={note}
      onChange={note}
    />
  ))
  const types = ['click', 'keydown', 'dblclick', 'pointermove', 'mouseenter', 'focus', 'change']
  for (const type of types) page.find('input').dispatchEvent(new Event(type, { bubbles: true }))
  expect(seen).toEqual(types.map((type) => `${type} INPUT`))
})

test('ref takes a callback', async () => {
  let element
  const page = await render(0, () => <p ref={(node) => (element = node)} />)
  expect(element).toBe(page.find('p'))
})

test('a controlled input, textarea and select follow value and onInput', async () => {
  const page = await render('a', (text, set) => (
    <form>
      <input value={text.value} onInput={(event) => set(event.currentTarget.value)} />
      <textarea value={text.value} />
      <select value={text.value}>
        <option>a</option>
        <option>b</option>
      </select>
    </form>
  ))
  const values = () => page.all('input, textarea, select').map((field) => field.value)
  await page.type('input', 'b')
  expect(values()).toEqual(['b', 'b', 'b'])
  await page.change('a')
  expect(values()).toEqual(['a', 'a', 'a'])
})

test('a checkbox follows checked and onChange', async () => {
  const page = await render(false, (on, set) => (
    <input
      type="checkbox"
      checked={on.value}
      onChange={(event) => set(event.currentTarget.checked)}
    />
  ))
  await page.click('input')
  expect(page.state.value).toBe(true)
  await page.change(false)
  expect(page.find('input').checked).toBe(false)
})

test('attributes are lower case; booleans toggle, and ARIA takes strings', async () => {
  const page = await render(true, (on) => (
    <label for="x" tabindex={0} title={on.value ? 't' : undefined}>
      <button disabled={on.value} aria-pressed={on.value ? 'true' : 'false'} />
    </label>
  ))
  const attributes = () =>
    [
      ['label', 'for'],
      ['label', 'tabindex'],
      ['label', 'title'],
      ['button', 'disabled'],
      ['button', 'aria-pressed'],
    ].map(([tag, name]) => page.find(tag).getAttribute(name))
  expect(attributes()).toEqual(['x', '0', 't', '', 'true'])
  await page.change(false)
  expect(attributes()).toEqual(['x', '0', null, null, 'false'])
})

test('SVG keeps its namespace and attribute names, across components', async () => {
  const Dot = withKairo(() => (props) => <circle r={props.r} stroke-width="2" class="dot" />)
  const page = await render(1, (r) => (
    <svg viewBox="0 0 9 9">
      <Dot r={r.value} />
    </svg>
  ))
  await page.change(2)
  const dot = page.find('.dot')
  expect([
    dot.namespaceURI,
    dot.getAttribute('r'),
    dot.getAttribute('stroke-width'),
    page.find('svg').getAttribute('viewBox'),
  ]).toEqual(['http://www.w3.org/2000/svg', '2', '2', '0 0 9 9'])
})

test('fragments and arrays add no element', async () => {
  const page = await render('a', (text) => (
    <>
      <b>{text.value}</b>
      {['x', <i>y</i>]}
    </>
  ))
  await page.change('b')
  expect([page.text(), page.all('*').length]).toEqual(['bxy', 2])
})

test('null, undefined and booleans render nothing; 0 renders', async () => {
  const page = await render('', (child) => <p>[{child.value}]</p>)
  const texts = []
  for (const child of [null, undefined, false, true, 0, NaN])
    texts.push(await page.change(child).then(page.text))
  expect(texts).toEqual(['[]', '[]', '[]', '[]', '[0]', '[NaN]'])
})

test('text stays text', async () => {
  const page = await render('<img src=x>', (text) => <p>{text.value}</p>)
  expect([page.text(), page.find('img')]).toEqual(['<img src=x>', null])
})
