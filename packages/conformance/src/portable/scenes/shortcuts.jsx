// Where the compiler saves work, and what must not show of it.

import { For, withKairo } from '@kairo/jsx'
import { effect, inject, mutable, provide, Token } from 'kairo'
import { shows } from './shows.js'

const Name = withKairo(() => (props) => (
  <b onClick={props.onPick}>
    {props.item.name}
    {props.mark}
  </b>
))
const items = (names) => [...names].map((name) => ({ id: name.toLowerCase(), name }))

const Shortcuts = {
  'an only child changes between text, nothing, an element and a list': () =>
    shows(
      ['a', 0, '', <i>b</i>, 'c', null, ['d', 'e'], '', false, 1n, 'f'],
      ['a', '0', '', '<i>b</i>', 'c', '', 'de', '', '', '1', 'f'].map(
        (content) => `<div><p>${content}</p><p>(${content})</p></div>`,
      ),
      (state) => () => (
        <div>
          <p>{state.value}</p>
          <p>({state.value})</p>
        </div>
      ),
      'tree',
    ),

  'an element of text gives way to one with the same key and several children'() {
    const plain = () => <p key="same">text</p>
    const mixed = (n) => (
      <p key="same">
        {n > 0 && <b>b</b>}
        {n > 1 && <i>i</i>}
      </p>
    )
    const renders = [plain, mixed, mixed]
    return shows([0, 2, 1, 0], ['text', 'bi', 'b', 'text'], (n) => () => (
      <div>{renders[n.value](n.value)}</div>
    ))
  },

  'text that changes leaves its neighbours, and a node that other code has added'() {
    const [n, setN] = mutable(0)
    return {
      view: () => (
        <div>
          <p>{n.value}</p>
          <b>in {n.value}</b>
        </div>
      ),
      async check(page, expect) {
        // The first change after hydration replaces all the content in Solid 1.9.
        await page.change(() => setN(1))
        const label = page.find('b').firstChild
        page.find('p').append(document.createElement('span'))
        await page.change(() => setN(2))
        expect(page.tree()).toBe('<div><p>2<span></span></p><b>in 2</b></div>')
        expect(label.isConnected).toBe(true)
      },
    }
  },

  "a plain component's props stay current where they are passed on whole"() {
    const Label = withKairo(() => (props) => <b>{props.all.n}</b>)
    const Plain = (props) => <Label all={props} />
    return shows([1, 2], ['1', '2'], (n) => () => <Plain n={n.value} />)
  },

  'rows that only pass variables follow them, and their items'() {
    const [list, setList] = mutable(items('abc'))
    const [mark, setMark] = mutable('.')
    const picked = []
    const List = ({ mark, suffix }) => (
      <>
        <For each={list.value} by="id">
          {(item) => <Name item={item} mark={mark} />}
        </For>
        <For each={list.value}>
          {(item) => <Name item={item} onPick={() => picked.push(item.name + suffix)} />}
        </For>
      </>
    )
    return {
      view: () => <List mark={mark.value} suffix={mark.value} />,
      async check(page, expect) {
        await page.change(() => setList(list.value.toReversed()))
        expect(page.text()).toBe('c.b.a.cba')
        await page.change(() => setMark('!'))
        await page.click('b:last-of-type')
        expect([page.text(), picked]).toEqual(['c!b!a!cba', ['a!']])
        await page.change(() => setList([...items('B'), list.value[0]]))
        expect(page.text()).toBe('B!c!Bc')
      },
    }
  },

  'a kept row is moved and removed after it has changed its own element'() {
    const [list, setList] = mutable(['a', 'b', 'a', 'c'])
    const [bold, setBold] = mutable(false)
    const live = []
    const Row = withKairo(({ name }) => {
      effect(() => (live.push(name), () => live.splice(live.indexOf(name), 1)))
      return () => (bold.value ? <b>{name}</b> : <i>{name}</i>)
    })
    return {
      view: () => <For each={list.value}>{(name) => <Row name={name} />}</For>,
      async check(page, expect) {
        await page.change(() => setList([...list.value]))
        await page.change(() => setBold(true))
        await page.change(() => setList(['c', 'd', 'a', 'b']))
        expect(page.tree()).toBe('<b>c</b><b>d</b><b>a</b><b>b</b>')
        expect(live.toSorted()).toEqual(['a', 'b', 'c', 'd'])
        await page.change(() => setList([]))
        expect([page.tree(), live]).toEqual(['', []])
      },
    }
  },

  'a handler in a row uses a variable that is set later'() {
    const picked = []
    const view = () => (
      <For each={items('a')}>{(item) => <Name item={item} onPick={() => pick(item)} />}</For>
    )
    let pick
    return {
      view,
      async check(page, expect) {
        pick = ({ name }) => picked.push(name)
        await page.click('b')
        expect(picked).toEqual(['a'])
      },
    }
  },

  'a setup that only names its props keeps their first values, and passes injections on'() {
    const Unit = Token.for('unit')
    const Leaf = withKairo(() => {
      const unit = inject(Unit)
      return () => <i>{unit}</i>
    })
    const Pair = withKairo(({ n: first }) => ({ n, children }) => (
      <p>
        {first}
        {n}
        <Leaf />
        {children}
      </p>
    ))
    return shows([1, 2], ['11mm', '12mm'], (n) => {
      const Outer = withKairo(() => {
        provide({ provide: Unit, useValue: 'm' })
        return () => (
          <Pair n={n.value}>
            <Leaf />
          </Pair>
        )
      })
      return () => <Outer />
    })
  },
}

export default { Shortcuts }
