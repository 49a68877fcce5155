import MagicString from 'magic-string'
import { CODES } from './codes.ts'

/** An ESTree node, as Rollup and Rolldown both parse it. */
interface Node {
  type: string
  start: number
  end: number
  [field: string]: any
}

interface Text {
  /** With `…` for each value. */
  words: string
  values: Node[]
}

const PREFIX = '[kairo] '
const WHERE_TO_LOOK = 'See @kairo/vite/dist/errors.md'
/** `@kairo/adapter-core` knows a second copy of kairo by these words, so they stay. */
const MATCHED = 'Not inside a scope. '

function textOf(node: Node): Text | undefined {
  if (node.type === 'Literal' && typeof node.value === 'string')
    return { words: node.value, values: [] }
  if (node.type === 'TemplateLiteral') {
    const words = node.quasis.map((quasi: Node) => quasi.value.cooked).join('…')
    return { words, values: node.expressions }
  }
  // What is added to an error's first sentence is advice, which the docs give.
  if (node.type === 'BinaryExpression' && node.operator === '+') return textOf(node.left)
}

/** How the short form of a text begins, if the text has a code. */
function headOf({ words }: Text): string | undefined {
  // A text that goes to fail() gets its prefix there.
  const prefix = words.startsWith(PREFIX) ? PREFIX : ''
  const begins = (start: string) => words.startsWith(start, prefix.length)
  const code = Object.keys(CODES).find((each) => begins(CODES[each]!))
  return code && prefix + (begins(MATCHED) ? MATCHED : '') + code
}

/** `source`, with each text that has a code replaced by the code and the text's values. */
export function shorten(source: string, program: object): MagicString {
  const result = new MagicString(source)

  function replace(node: Node, head: string, values: Node[]): void {
    // Only what lies between the values is rewritten, so they keep their place in the source map.
    let from = node.start
    for (const [index, value] of values.entries()) {
      result.update(from, value.start, index ? '}, ${' : `\`${head} (\${`)
      from = value.end
    }
    result.update(from, node.end, `${values.length ? '})' : `\`${head}`}. ${WHERE_TO_LOOK}\``)
  }

  function visit(node: object): void {
    const text = textOf(node as Node)
    const head = text && headOf(text)
    if (head) return replace(node as Node, head, text.values)
    for (const child of Object.values(node)) if (child && typeof child === 'object') visit(child)
  }

  visit(program)
  return result
}
