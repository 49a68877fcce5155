// Generates a program twice over: as JSX, and as a model of what that JSX has to show.
//
// A model takes the variables in scope and its place in the tree, and returns the nodes shown. Two
// elements with the same place are the same element.

import { createRandom } from './random.js'

const element = (tag, place, attributes, children = [], rest = {}) => [
  { tag, place, attributes, children, ...rest },
]

/** Each construct takes the generator and the scope, and returns its code and its model. */
const LEAVES = {
  field(g, scope) {
    const [shown, clicked] = [g.value(scope), g.value(scope)]
    const name = g.name('f')
    const props = g.pick([
      `name="${name}" title={${shown.code}} className={{ on: ${shown.code} }} aria-busy={${shown.code} > 1}`,
      `title="replaced" {...{ name: '${name}', title: ${shown.code}, class: [${shown.code} && 'on'], 'aria-busy': ${shown.code} > 1 }}`,
    ])
    return {
      code: `<input ${props} onClick={() => log('${name} ' + ${clicked.code})} ref={(node) => log('ref ${name} ' + node.isConnected)} />`,
      model(env, place) {
        const n = shown.model(env)
        const attributes = { 'aria-busy': n > 1, ...(n && { class: 'on' }), name, title: n }
        return element('input', `${place}/${name}`, attributes, [], {
          click: `${name} ${clicked.model(env)}`,
          onShow: `ref ${name} true`,
        })
      },
    }
  },

  controlled(g, scope) {
    const { code, model } = g.value(scope)
    const name = g.name('t')
    return {
      code: `<textarea value={${code}} style={{ marginTop: ${code} + 1 }} onInput={() => {}} />`,
      model: (env, place) =>
        element('textarea', `${place}/${name}`, { style: `margin-top: ${model(env) + 1}px;` }, [], {
          value: `${model(env)}`,
        }),
    }
  },

  text(g, scope) {
    const { code, model } = g.value(scope)
    return { code: `<>{${code}};</>`, model: (env) => [`${model(env)};`] }
  },

  /** The children or the JSX prop of the component that this is in. */
  slot(g, scope) {
    if (!scope.slots.length) return LEAVES.field(g, scope)
    const slot = g.pick(scope.slots)
    const name = g.name('s')
    const code = g.pick([slot.code, `${slot.code} && ${slot.code}`, `${slot.code} ?? <hr />`])
    return { code: `<>{${code}}</>`, model: (env, place) => env[slot.name](`${place}/${name}`) }
  },
}

/** Either of two nodes, by whichever syntax `write` gives. */
function choice(g, scope, write) {
  const [test, yes, no] = [g.value(scope), g.node(scope), g.node(scope)]
  const name = g.name('c')
  return {
    code: write(test.code, yes.code, no.code),
    model: (env, place) =>
      test.model(env) ? yes.model(env, `${place}/${name}+`) : no.model(env, `${place}/${name}-`),
  }
}

/** The body of a function: constants, perhaps an early return, and a result. */
function body(g, scope) {
  const [left, right] = [g.value(scope), g.value(scope)]
  const name = g.name('k')
  const inner = { ...scope, values: [...scope.values, g.variable(name)] }
  const rest = choice(g, inner, (test, yes, no) =>
    g.pick([
      `if (${test}) return ${yes}\nreturn ${no}`,
      `switch (${test}) { case 0: return ${no}; default: return ${yes} }`,
      `return ${test} ? ${yes} : ${no}`,
    ]),
  )
  return {
    code: `{\nconst ${name} = (${left.code} + ${right.code}) % 3\n${rest.code}\n}`,
    model: (env, place) =>
      rest.model({ ...env, [name]: (left.model(env) + right.model(env)) % 3 }, place),
  }
}

const BRANCHES = {
  element(g, scope) {
    const children = [g.node(scope), g.node(scope), g.node(scope)]
    const name = g.name('e')
    // Without its fragment, an expression is a hole of the element itself.
    const inline = ({ code }) => code.replace(/^<>(.*)<\/>$/s, '$1')
    return {
      code: `<div>${children.map(inline).join('')}</div>`,
      model: (env, place) =>
        element(
          'div',
          `${place}/${name}`,
          {},
          children.flatMap((child) => child.model(env, place)),
        ),
    }
  },

  condition: (g, scope) =>
    choice(g, scope, (test, yes, no) =>
      g.pick([
        `<>{${test} ? ${yes} : ${no}}</>`,
        `<>{${test} > 0 && ${yes}}{${test} > 0 || ${no}}</>`,
        `<Show when={${test}} fallback={${no}}>${yes}</Show>`,
      ]),
    ),

  key(g, scope) {
    const [key, child] = [g.value(scope), g.node(scope)]
    const name = g.name('y')
    return {
      code: `<section key={${key.code}}>${child.code}</section>`,
      model(env, place) {
        const own = `${place}/${name}=${key.model(env)}`
        return element('section', own, {}, child.model(env, own))
      },
    }
  },

  tag(g, scope) {
    const [choose, child] = [g.value(scope), g.node(scope)]
    const name = g.name('d')
    return {
      code: `<Box as={${choose.code} ? 'main' : 'aside'}>${child.code}</Box>`,
      model(env, place) {
        const tag = choose.model(env) ? 'main' : 'aside'
        return element(
          tag,
          `${place}/${name}=${tag}`,
          {},
          child.model(env, `${place}/${name}=${tag}`),
        )
      },
    }
  },

  list(g, scope) {
    const name = g.name('r')
    const row = g.node({ ...scope, values: [...scope.values, g.variable(name)] })
    const [code, isKeyed] = g.pick([
      [`<>{list.value.map(({ id, n: ${name} }) => <div key={id}>${row.code}</div>)}</>`, true],
      [
        `<For each={list.value} by="id">{(row) => { const ${name} = row.n; return <div>${row.code}</div> }}</For>`,
        true,
      ],
      [
        `<>{list.value.map((row) => { const { n: ${name} } = row; return <div>${row.code}</div> })}</>`,
        false,
      ],
    ])
    return {
      code,
      model: (env, place) =>
        env.list.flatMap(({ id, n }, index) => {
          const own = `${place}/${name}=${isKeyed ? id : index}`
          return element('div', own, {}, row.model({ ...env, [name]: n }, own))
        }),
    }
  },

  renderProp(g, scope) {
    const [argument, name] = [g.value(scope), g.name('a')]
    const inside = body(g, { ...scope, values: [...scope.values, g.variable(name)] })
    return {
      code: `<Give value={${argument.code}}>{(${name}) => ${inside.code}}</Give>`,
      model: (env, place) => inside.model({ ...env, [name]: argument.model(env) }, place),
    }
  },

  component(g, scope) {
    const [given, children, icon] = [g.value(scope), g.node(scope), g.node(scope)]
    const name = g.name('C')
    const prefix = g.pick(['', 'props.'])
    const slots = ['children', 'icon'].map((each) => ({ name: each, code: prefix + each }))
    const inside = body(g, {
      depth: scope.depth,
      values: [...g.globals, g.variable('n', `${prefix}n`)],
      slots,
    })
    const render = `(${prefix ? 'props' : '{ n = 9, icon, children }'}) => ${inside.code}`
    const hasSetup = g.pick([true, false])
    g.declare(name, hasSetup ? `withKairo(() => { live('${name}'); return ${render} })` : render)
    const props = g.pick([`n={${given.code}}`, `n={7} {...{ n: ${given.code} }}`])
    return {
      code: `<${name} ${props} icon={${icon.code}}>${children.code}</${name}>`,
      model(env, place) {
        const inner = {
          ...env,
          n: given.model(env),
          children: (at) => children.model(env, at),
          icon: (at) => icon.model(env, at),
        }
        const own = `${place}/${name}`
        const instance = hasSetup ? [{ place: own, onShow: `+${name}`, onHide: `-${name}` }] : []
        return [...instance, ...inside.model(inner, own)]
      },
    }
  },
}

export function generateProgram(seed) {
  const { pick } = createRandom(seed)
  const declarations = []
  let names = 0
  const variable = (name, code = name) => ({ code, model: (env) => env[name] })
  const g = {
    pick,
    variable,
    globals: ['a', 'b', 'c'].map((name) => variable(name, `${name}.value`)),
    name: (prefix) => `${prefix}${names++}`,
    // The innermost variables are the likeliest to go wrong.
    value: ({ values }) => pick([...values, ...values.slice(3), ...values.slice(3)]),
    declare: (name, code) => declarations.push(`const ${name} = ${code}`),
    node({ depth, ...scope }) {
      const kinds = depth > 0 ? BRANCHES : { ...LEAVES, again: LEAVES.slot }
      return pick(Object.values(kinds))(g, { ...scope, depth: depth - pick([1, 1, 2]) })
    },
  }
  const root = body(g, { depth: 3, values: g.globals, slots: [] })
  return {
    code: `${declarations.join('\n')}\nconst view = () => ${root.code}`,
    model: (state) => root.model(state, ''),
  }
}
