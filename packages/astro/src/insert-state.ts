import type { PageState } from './page-state.ts'

/** Skips comments, raw text and attributes, any of which may hold what looks like the end of the head. */
const TOKEN =
  /<!--[^]*?(?:-->|$)|<(script|style|title|textarea|noscript|template)\b[^]*?(?:<\/\1|$)|(<\/head|<body|<astro-island)\b|<[a-z](?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^>])*/gi

const DOCTYPE = '<!doctype'

/** Where the head ends, or else the first island begins. */
function findPlace(html: string): number | undefined {
  for (const match of html.matchAll(TOKEN)) if (match[2]) return match.index
}

/** Adds the state's scripts to a page as it streams. A fragment, which has no doctype, gets none. */
export function insertState(state: PageState): TransformStream<Uint8Array, Uint8Array> {
  const encoder = new TextEncoder()
  // One character for each byte, so that a place in the text is a place in the bytes.
  const decoder = new TextDecoder('latin1')
  let held: Uint8Array | undefined = new Uint8Array()
  let isPage = true

  return new TransformStream({
    transform(chunk, output) {
      if (!held) return output.enqueue(chunk)
      const bytes = new Uint8Array(held.length + chunk.length)
      bytes.set(held)
      bytes.set(chunk, held.length)
      const html = decoder.decode((held = bytes))
      isPage = DOCTYPE.startsWith(html.trimStart().slice(0, DOCTYPE.length).toLowerCase())
      const place = isPage ? findPlace(html) : 0
      if (place === undefined) return
      held = undefined
      output.enqueue(bytes.subarray(0, place))
      if (isPage) output.enqueue(encoder.encode(state.firstScript()))
      output.enqueue(bytes.subarray(place))
    },
    flush(output) {
      if (!isPage) return
      if (held) output.enqueue(held)
      output.enqueue(encoder.encode((held ? state.firstScript() : '') + state.lastScript()))
    },
  })
}
