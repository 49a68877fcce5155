// One of the examples, installed outside the workspace by the steps on its page of the manual.

import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { env, Folder } from '@kairo/checks/support/folder'
import { sample } from '@kairo/checks/support/samples'
import { inject } from 'vitest'

const examples = join(import.meta.dirname, '../..')

const address = (port) => ['--host', '127.0.0.1', '--port', port]

/** For each example: its source folder, and what Node is given to start its servers. */
export const frameworks = {
  nuxt: {
    source: 'app',
    development: (port) => ['node_modules/nuxt/bin/nuxt.mjs', 'dev', '--no-fork', ...address(port)],
    production: () => ['.output/server/index.mjs'],
  },
  'solid-start': {
    source: 'src',
    development: (port) => ['node_modules/vite/bin/vite.js', 'dev', ...address(port)],
    production: (port) => [
      'node_modules/srvx/bin/srvx.mjs',
      '--prod',
      '--static',
      '../client',
      '--entry',
      'dist/server/entry-server.js',
      ...address(port),
    ],
  },
  astro: {
    source: 'src',
    development: (port) => ['node_modules/astro/bin/astro.mjs', 'dev', ...address(port)],
    production: () => ['dist/server/entry.mjs'],
  },
}

const OFFLINE = {
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_UPDATE_NOTIFIER: '1',
  CI: '1',
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return String(port)
}

export class Example extends Folder {
  constructor(name) {
    super()
    Object.assign(this, { name, page: `docs/${name}.md`, framework: frameworks[name] })
    this.copy(join(examples, name), '.')
    this.copy(join(examples, 'bookshop'), `${this.framework.source}/bookshop`)
  }

  /** Adds the pages that only the tests visit. */
  addFixtures() {
    this.copy(join(examples, 'test/fixtures', this.name), '.')
  }

  /** Resolves to what the install printed. With KAIRO=0.4.0 in the environment, it takes that kairo. */
  async install() {
    this.copy(inject('tarballs'), 'vendor')
    const settings = sample('docs/installing.md', 'pnpm-workspace.yaml, for tarballs')
    this.write('pnpm-workspace.yaml', `${settings}allowBuilds: { esbuild: false }\n`)
    const command = sample(this.page, 'Install').replace('npm install', 'pnpm add --prefer-offline')
    const { KAIRO } = process.env
    return this.run(KAIRO ? command.replace(/kairo@\S+/, `kairo@${KAIRO}`) : command)
  }

  build() {
    return this.run('npm run build', OFFLINE)
  }

  /** Starts a server on loopback, and resolves once it has answered. */
  async start(mode, nodeOptions = []) {
    const port = await freePort()
    const child = spawn('node', [...nodeOptions, ...this.framework[mode](port)], {
      cwd: this.path,
      env: { ...env, ...OFFLINE, HOST: '127.0.0.1', PORT: port },
      stdio: ['ignore', 'pipe', 'pipe', ...(nodeOptions.length ? ['ipc'] : [])],
    })
    const closed = once(child, 'exit')
    const stop = () => (child.kill('SIGKILL'), closed)
    const server = { url: `http://127.0.0.1:${port}`, child, output: '', stop }
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (server.output += text))

    for (const deadline = Date.now() + 240_000; Date.now() < deadline && child.exitCode === null;) {
      const response = await fetch(server.url).catch(() => undefined)
      await response?.text()
      if (response?.ok) return server
      // Nuxt's dev server answers 503 while it starts.
      if (response && response.status !== 503) break
      await new Promise((resolve) => setTimeout(resolve, 200))
    }
    await stop()
    throw new Error(`The server did not start.\n${server.output}`)
  }
}
