import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'

/** All the chunks of one of Solid's streams. */
export function collect(stream) {
  const sink = new PassThrough()
  stream.pipe(sink)
  return text(sink)
}
