// Prints the HTML of every scene, and whatever was logged on the way.

import { format } from 'node:util'
import { bootScript, toString } from '#driver'
import { programs } from '#generated'
import { app, scenes } from './scenes/index.jsx'

const logged = []
console.warn = console.error = (...args) => logged.push(format(...args))

const pages = {}
const all = [...Object.values(scenes).flatMap(Object.entries), ...programs.entries()]
for (const [name, create] of all) {
  try {
    pages[name] = await toString(app(create().view))
  } catch (error) {
    logged.push(`${name}: ${error.stack}`)
  }
}
process.stdout.write(JSON.stringify({ pages, boot: bootScript(), logged }))
