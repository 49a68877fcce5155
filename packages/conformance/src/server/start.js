import { once } from 'node:events'
import { Worker } from 'node:worker_threads'

/** Starts the server that the global setup built for a host and an engine. */
export function startServer(file) {
  const worker = new Worker(file, { execArgv: [] })
  return {
    async render(requests) {
      worker.postMessage(requests)
      return (await once(worker, 'message'))[0]
    },
    stop: () => worker.terminate(),
  }
}
