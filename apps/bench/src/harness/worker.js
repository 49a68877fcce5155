// A contender exports its cases. Each gets `time` and `weigh`, and returns output to be compared.

import { parentPort, workerData } from 'node:worker_threads'

// Nanostores subscribes to nothing where there is no window.
globalThis.window = globalThis

const { default: cases } = await import(workerData)
const heap = () => (globalThis.gc(), process.memoryUsage().heapUsed)

parentPort.on('message', async (test) => {
  const sample = { ms: 0 }
  const time = async (work) => {
    const start = performance.now()
    await work()
    sample.ms += performance.now() - start
  }
  const weigh = async (work) => {
    const before = heap()
    await work()
    sample.bytes = heap() - before
  }
  // Not a full collection, which drops the compiled code of any class with no live instance.
  globalThis.gc({ type: 'minor' })
  const output = await cases[test](time, weigh)
  parentPort.postMessage({ ...sample, output })
})
parentPort.postMessage(Object.keys(cases))
