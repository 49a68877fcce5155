// A server loads a second copy when its bundler takes some packages in and leaves others to Node.

import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { Folder } from '../support/folder.js'

describe.each(['0.4.0', 'file:../vendor/kairo-engine-1.0.0.tgz'])(
  'with kairo@%s twice',
  (kairo) => {
    const folder = new Folder()
    afterAll(() => folder.remove())

    beforeAll(async () => {
      folder.copy(inject('tarballs'), 'vendor')
      folder.write('first/package.json', '{ "type": "module" }')
      folder.write(
        'first/index.js',
        `export { effect, mutable } from 'kairo'
      export { setRequestRootResolver } from '@kairo/adapter-core'
      export { createKairo, defineStore } from '@kairo/store'`,
      )
      await folder.run(
        `cd first && npm install kairo@${kairo} ../vendor/kairo-adapter-core-1.0.0.tgz ../vendor/kairo-store-1.0.0.tgz`,
      )
      folder.copy(`${folder.path}/first`, 'second')
    })

    test.each([
      ['an effect', 'first.createKairo(() => other.effect(() => {}))'],
      [
        'a Behavior',
        "first.defineStore('a', () => ({ a: other.mutable(0)[0] }))(first.createKairo())",
      ],
      [
        'a store',
        `const root = first.createKairo()
      first.setRequestRootResolver(() => root)
      other.defineStore('a', {})()`,
      ],
    ])('%s from the other copy gets an error that names the cause and the fix', async (_, code) => {
      const runWith = (copy) => {
        folder.write(
          'main.mjs',
          `import * as first from './first/index.js'\nimport * as other from './${copy}/index.js'\n${code}`,
        )
        return folder.run('node main.mjs')
      }
      expect(await runWith('first')).toBe('')
      await expect(runWith('second')).rejects.toThrow(
        /Error: .*second copy of kairo.*ssr\.noExternal/,
      )
    })
  },
)
