import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { bundle, here } from './bundle.js'

/** Starts a contender in a worker, with a heap of its own. Its bundle stays in `.cache`, for profiling. */
export async function startInNode(contender, resourceLimits) {
  const file = here(`.cache/${Object.values(contender).join('-').replaceAll('/', '-')}.mjs`)
  mkdirSync(here('.cache'), { recursive: true })
  writeFileSync(file, await bundle(contender))
  const worker = new Worker(here('src/harness/worker.js'), {
    workerData: pathToFileURL(file).href,
    resourceLimits,
  })
  const answer = async () => (await once(worker, 'message'))[0]
  return {
    cases: await answer(),
    sample: (test) => (worker.postMessage(test), answer()),
    stop: () => worker.terminate(),
  }
}
