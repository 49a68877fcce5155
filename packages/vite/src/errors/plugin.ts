import type { Plugin } from 'vite'
import { withoutQuery } from '../files.ts'
import { nameOfPackage } from '../packages.ts'
import { shorten } from './shorten.ts'

const RUNTIME = /^@kairo\/(adapter-core|engine|jsx|solid|store|vue)$/

/** Shortens the error texts of kairo's own packages, in an app's production build for the browser. */
export function shortErrors(): Plugin {
  return {
    name: 'kairo:short-errors',
    apply: 'build',
    applyToEnvironment({ config: { consumer, build, define, isProduction } }) {
      // A defined NODE_ENV is the one that the bundled code sees.
      const defined = define?.['process.env.NODE_ENV']
      const production = defined ? /^\W?production\W?$/.test(defined) : isProduction
      return production && consumer === 'client' && !build.lib
    },
    transform: {
      filter: { id: /\/dist\/[^?]*\.js(\?|$)/, code: /\[kairo\] |\bfail\b/ },
      handler(source, id) {
        // By name and not by path, since a package may be linked, or installed as `kairo`.
        const file = withoutQuery(id)
        if (!RUNTIME.test(nameOfPackage(file.slice(0, file.lastIndexOf('/dist/'))))) return
        const result = shorten(source, this.parse(source))
        if (!result.hasChanged()) return
        return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) }
      },
    },
  }
}
