import { generateProgram } from './program.js'

/** `SEED=1000 vitest run --project 'portable *' generated` tries other programs. */
export const SEEDS = Array.from({ length: 16 }, (_, index) => Number(process.env.SEED ?? 1) + index)

export const INITIAL = {
  a: 1,
  b: 0,
  c: 2,
  list: [
    { id: 'x', n: 0 },
    { id: 'y', n: 1 },
  ],
}

const program = (seed) => `() => {
const setters = {}, calls = []
const state = (name, value) => { const [behavior, set] = mutable(value); setters[name] = set; return behavior }
${Object.entries(INITIAL)
  .map(([name, value]) => `const ${name} = state('${name}', ${JSON.stringify(value)})`)
  .join('\n')}
const log = (call) => void calls.push(call)
const live = (name) => effect(() => (log('+' + name), () => log('-' + name)))
${generateProgram(seed).code}
return { view, setters, calls }
}`

/** The source of a portable file that exports each seed's program. */
export const generateModule = () => `
import { For, Show, withKairo } from '@kairo/jsx'
import { effect, mutable } from 'kairo'

const Box = ({ as: Tag, ...rest }) => <Tag {...rest} />
const Give = (props) => props.children(props.value)

export const programs = [${SEEDS.map(program).join(',\n')}]
`
