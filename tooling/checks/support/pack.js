import { join } from 'node:path'
import { Folder, workspace } from './folder.js'

/** A vitest global setup: packs the packages once, as `npm run pack` does. */
export default async function pack(project) {
  const folder = new Folder()
  await folder.run(`node "${join(workspace, 'tooling/pack.js')}" .`)
  project.provide('tarballs', folder.path)
  return () => folder.remove()
}
