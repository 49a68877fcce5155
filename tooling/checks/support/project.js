// A user's project, made by following the manual.

import { inject } from 'vitest'
import { Folder } from './folder.js'
import { sample, samplesOf } from './samples.js'

export const hosts = {
  vue: { framework: 'vue', adapter: '@kairo/vue', checker: 'vue-tsc' },
  solid: { framework: 'solid', adapter: '@kairo/solid', checker: 'tsc' },
  'solid-v1': { framework: 'solid', adapter: '@kairo/solid/v1', checker: 'tsc', v1: true },
}

export class Project extends Folder {
  constructor(host, manager) {
    super()
    Object.assign(this, hosts[host], { manager })
    this.write('package.json', '{ "name": "app", "private": true, "type": "module" }')
  }

  /** Makes the substitutions that the manual gives for this host and package manager. */
  adapt(text) {
    text = text
      .replaceAll(/'@kairo\/(vue|solid)'/g, `'${this.adapter}'`)
      .replaceAll('kairo-vue-', `kairo-${this.framework}-`)
      .replaceAll(/^npm install/gm, this.manager === 'npm' ? '$&' : 'pnpm add')
    if (!this.v1) return text
    return text
      .replaceAll('@solidjs/vite-plugin', 'vite-plugin-solid')
      .replaceAll("'@solidjs/web'", "'solid-js/web'")
      .replaceAll('"@solidjs/web"', '"solid-js"')
      .replaceAll('testing-library@1.0.0-rc.2', 'testing-library@0.8')
  }

  /** Runs a block of commands from the manual. Resolves to what it printed. */
  follow(page, name) {
    return this.run(`set -e\n${this.adapt(sample(page, name))}`)
  }

  async installTarballs() {
    this.copy(inject('tarballs'), 'vendor')
    if (this.manager === 'npm') return this.follow('README.md', 'Install with npm')
    this.write(
      'pnpm-workspace.yaml',
      sample('docs/installing.md', 'pnpm-workspace.yaml, for tarballs'),
    )
    return this.follow('docs/installing.md', 'Install with pnpm')
  }

  async followQuickStart() {
    const page = `docs/${this.framework}.md`
    for (const { language, name, code } of samplesOf(page)) {
      if (name && language !== 'sh') this.write(name, this.adapt(code))
    }
    this.write('src/Counter.tsx', this.adapt(sample('README.md', 'src/Counter.tsx')))
    return this.follow(page, this.v1 ? 'Tools for 1.9' : 'Tools')
  }

  exec(command) {
    return this.run(`node_modules/.bin/${command}`)
  }
}
