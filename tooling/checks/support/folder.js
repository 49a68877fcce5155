import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, delimiter, join } from 'node:path'
import { writeAtomically } from '@kairo/config/files'

export const workspace = join(import.meta.dirname, '../../..')

// A user's shell has none of what the test runner and the workspace have put into this one.
const INHERITED =
  /^(NODE_ENV|NODE_PATH|VITE.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|INIT_CWD|p?npm_(?!config_(registry|cache|userconfig|.*proxy|ca)).*)$/
export const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((path) => !path.startsWith(workspace) && !path.startsWith('.'))
    .join(delimiter),
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
}

/** A temporary folder outside the workspace, and a shell in it. */
export class Folder {
  path = realpathSync(mkdtempSync(join(tmpdir(), 'kairo-')))
  #servers = []

  read(file) {
    return readFileSync(join(this.path, file), 'utf8')
  }

  write(file, text) {
    writeAtomically(join(this.path, file), text)
  }

  copy(from, to) {
    cpSync(from, join(this.path, to), { recursive: true })
  }

  /** Makes it a git repository of the workspace as it stands, unbuilt. */
  async cloneWorkspace() {
    const ignored = /^(node_modules|dist|artifacts|\.git|\.turbo|\.cache|\.reports)$/
    cpSync(workspace, this.path, {
      recursive: true,
      filter: (path) => !ignored.test(basename(path)),
    })
    await this.run(
      'git init -qb main && git add . && git -c user.name=test -c user.email= -c commit.gpgsign=false commit -qm copy',
    )
  }

  /** Resolves to what `command` printed. Rejects with that if it fails. */
  async run(command, variables) {
    const child = spawn(command, {
      cwd: this.path,
      env: { ...env, ...variables },
      shell: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    const [code] = await once(child, 'close')
    if (code) throw new Error(`${command}\n${output}`)
    return output
  }

  /** Starts the folder's own Vite, and resolves to its URL. */
  serve(command) {
    const server = spawn('node', ['node_modules/vite/bin/vite.js', command, '--port', '0'], {
      cwd: this.path,
      env,
    })
    this.#servers.push(server)
    return new Promise((resolve, reject) => {
      let output = ''
      server.stderr.on('data', (text) => (output += text))
      server.stdout.on('data', (text) => {
        const url = /http:\S+\//.exec((output += text))
        if (url) resolve(url[0])
      })
      server.on('close', () => reject(new Error(output)))
    })
  }

  remove() {
    for (const server of this.#servers) server.kill()
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5 })
  }
}
