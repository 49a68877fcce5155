import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'

/** What `@kairo/adapter-core` asks before it looks for kairo 0.4.0. */
const QUESTION = 'typeof __KAIRO_ENGINE__'

/** Leaves the code for kairo 0.4.0 out of a build in which `kairo` is the engine. */
export function engineOnly(): Plugin {
  return {
    name: 'kairo:engine-only',
    apply: 'build',
    transform: {
      filter: { code: QUESTION },
      async handler(code, id) {
        const kairo = await this.resolve('kairo', id)
        if (!kairo || kairo.external || !isEngine(kairo.id)) return
        // The same length, so that source maps stay right.
        return { code: code.replace(QUESTION, '"boolean"'.padEnd(QUESTION.length)), map: null }
      },
    },
  }
}

function isEngine(file: string): boolean {
  try {
    return readFileSync(file, 'utf8').includes('static __engine')
  } catch {
    // A virtual module.
    return false
  }
}
