import { describe, expect, test } from 'vitest'
import { compile } from '../src/compiler/compile.ts'

const HEAD =
  "import { For, useId, withKairo } from '@kairo/jsx'; import { computed, mutable } from 'kairo'\n"

describe.each(['vue', 'solid', 'solid-v1'])('for %s', (host) => {
  const warningsOf = (source) => compile(HEAD + source, { filename: 'a.tsx', host }).warnings

  // Each source has its fault on its second line.
  test.each([
    [
      'a reassigned variable',
      'const A = (p) => { let n = 0\nif (p.a) n = 1\nreturn <p>{n}</p> }',
      /`n` is reassigned.*Make it a const/,
    ],
    [
      'a variable that a handler sets',
      'const A = () => { let n\nreturn <p onClick={() => (n = 1)} /> }',
      /Declare it in the setup/,
    ],
    [
      'a side effect',
      'const A = withKairo(() => (p) => {\nlog(p.a)\nreturn <p /> })',
      /side effect.*effect\(\)/,
    ],
    [
      'a loop',
      'function A(p) {\nfor (const a of p.a) if (a) return <b />\nreturn <p /> }',
      /Keep to const, if, switch and return/,
    ],
    [
      'a mutated constant',
      'const A = (p) => { const seen = new Set()\nconst once = p.a.filter((a) => !seen.has(a) && seen.add(a))\nreturn <p>{once}</p> }',
      /`seen` is changed in place/,
    ],
    [
      'a plain variable of setup',
      'const A = withKairo(() => { let n = 0\nreturn () => <p onClick={() => n++}>{n}</p> })',
      /Keep it in a mutable/,
    ],
    [
      'state in a plain function',
      'const A = () => {\nconst [n] = mutable(0)\nreturn <p>{n.value}</p> }',
      /mutable\(\) runs again.*setup/,
    ],
    [
      'useId in a render function',
      'const A = withKairo(() => () =>\n<p id={useId()} />)',
      /useId\(\) runs again/,
    ],
    [
      'a component declared in a render',
      'const A = () => {\nconst B = () => <b />\nreturn <B /> }',
      /Each render makes B a new component/,
    ],
    [
      'a keyed list used as a value',
      'const A = (p) => {\nconst rows = p.a.map((a) => <li key={a} />)\nreturn <p>{rows.length}{rows}</p> }',
      /<For each by>/,
    ],
    [
      'a key inside a helper',
      'const row = (a) => <li key={a} />\nconst A = (p) => <ul>{p.a.map(row)}</ul>',
      /key inside row\(\)/,
    ],
    [
      'JSX that is filtered',
      'const A = (p) => <p>\n{[<a />, p.b && <b />].filter(Boolean)}</p>',
      /\.filter\(\) returns.*Apply it to the data/,
    ],
    [
      'flatMap',
      'const A = (p) => <p>\n{p.a.flatMap((a) => [<a key={a} />])}</p>',
      /end with \.map/,
    ],
    [
      'an object as a ref',
      'const box = { current: null }\nconst a = <p ref={box} />',
      /not an object/,
    ],
    [
      'JSX in a try',
      'const A = (p) => {\ntry { return <p>{p.a()}</p> } catch { return null } }',
      /<ErrorBoundary>/,
    ],
    ['JSX in a computed', 'const a =\ncomputed(() => <p />)', /Compute the data/],
    [
      'a component that is called',
      'const B = (p) => <b>{p.a}</b>\nconst A = (p) => <p>{B({ a: p.a })}</p>',
      /Write <B \/>/,
    ],
    ['an async component', '\nasync function A() { return <p /> }', /Load the data in setup/],
    ['a list of holes', 'const a = <p>\n{Array(3).map(() => <b />)}</p>', /Array\.from/],
    ['an array as a handler', 'const a = <p\nonClick={[f, g]} />', /one function/],
    ['innerText', 'const a = <p\ninnerText="a" />', /Write textContent=/],
    ['children of a template', 'const a =\n<template><b /></template>', /Write innerHTML=/],
    ['a cell outside a row', 'const a = <tbody>\n<td /></tbody>', /in a <tr>/],
    [
      'reduce',
      'const A = (p) => <p>\n{p.a.reduce((all, a) => [...all, <b>{a}</b>], [])}</p>',
      /end with \.map/,
    ],
    [
      'an exported component with no JSX',
      '\nexport const Price = ({ n }) => format(n)',
      /Return <>/,
    ],
    ['v-model', 'const a = <input\nv-model={x.y} />', /only in Vue. Write value=/],
    ['v-slots', 'const a = <B\nv-slots={slots} />', /a prop for each slot/],
    ['an object of slots', 'const a = <B>\n{{ header: () => 1 }}</B>', /a prop for each/],
    ['classList', 'const a = <p\nclassList={{ a: true }} />', /only in Solid. Write class=/],
    ['use:', 'const a = <p\nuse:tip />', /Write ref=/],
    ['a lower-case handler', 'const a = <p\nonclick={f} />', /onClick/],
    ['dangerouslySetInnerHTML', 'const a = <p\ndangerouslySetInnerHTML={h} />', /Write innerHTML=/],
    ['a row outside a tbody', 'const a = <table>\n<tr /></table>', /<tbody>/],
    ['a div in a paragraph', 'const a = <p>\n<div /></p>', /no <div> directly in a <p>/],
    ['children of a textarea', 'const a =\n<textarea>{x.y}</textarea>', /Write value=/],
    ["an adapter's import", "\nimport { Show } from '@kairo/vue'", /Import from '@kairo\/jsx'/],
  ])('%s gets a warning with its line and the spelling to use', (_, source, message) => {
    expect(warningsOf(source)).toEqual([
      { line: 3, column: expect.any(Number), message: expect.stringMatching(message) },
    ])
  })

  test.each([
    [
      'a variable as a ref',
      'const A = withKairo(() => { let node; return () => <p ref={node} onClick={() => node.focus()} /> })',
    ],
    [
      'a mutation in a handler',
      'const A = (p) => { const list = p.get(); return <p onClick={() => list.push(1)} /> }',
    ],
    ['sorting a copy', 'const A = (p) => { const list = [...p.a].sort(); return <p>{list}</p> }'],
    [
      'a keyed list in a constant',
      'const A = (p) => { const rows = p.a.map((a) => <li key={a} />); return <ul>{rows}</ul> }',
    ],
    ['a filled array', 'const a = <p>{Array(3).fill().map(() => <b />)}</p>'],
    [
      'a capitalised factory',
      'export const Columns = ({ a }) => { log(a); return [{ head: <b /> }] }',
    ],
    ['a prop that only looks like a handler', 'const a = <B online once />'],
    ['a line under kairo-ignore', 'const A = () => {\n// kairo-ignore\nlog()\nreturn <p /> }'],
  ])('%s gets none', (_, source) => expect(warningsOf(source)).toEqual([]))
})
