import type { KairoRoot } from '@kairo/adapter-core'
import { serializeChanges } from '@kairo/store/integration'
import { sharedConfig } from 'solid-js'
import { boundaryKey, FIRST_UPDATE, type Update } from './updates.ts'

type CompleteFragment = (html?: string, error?: unknown) => boolean

/** What is used here of Solid's context for a render. Each component gets a copy of its parent's. */
interface RenderContext {
  noHydrate?: boolean
  serialize(key: string, value: unknown, blocks?: boolean): void
  /** Only a stream has it. */
  registerFragment?(id: string): CompleteFragment
}

const config = sharedConfig as unknown as { context: RenderContext | undefined }

/** Calls `render`, and sends the stores' state with its shell, and with each boundary and resource after. */
export function streamState<T>(root: KairoRoot, render: () => T): T {
  const context = config.context!
  const { serialize, registerFragment } = context
  const sent = new Map<string, string>()
  /** What the stream is waiting for: the shell, boundaries and promises. */
  const pending = new Set<unknown>([''])
  let updates = 0
  let send = (update: Update) => write(FIRST_UPDATE, update)

  function write(key: string, value: unknown): void {
    // Solid asks the running context, which by now may be another request's, whether to send it.
    const running = config.context
    config.context = { ...context, noHydrate: false }
    serialize(key, value)
    config.context = running
  }

  /** Sends what has changed, now that `task` is done. */
  function complete(task: unknown): void {
    let state: string | undefined
    pending.delete(task)
    try {
      state = serializeChanges(root, sent)
    } finally {
      // Solid ends the stream only when every promise in it has resolved.
      if (state || !pending.size || !updates) {
        const sendThis = send
        sendThis({
          state,
          next: pending.size ? new Promise((resolve) => (send = resolve)) : undefined,
        })
        updates++
      }
      if (typeof task === 'string') write(boundaryKey(task), updates)
    }
  }

  if (registerFragment) {
    context.serialize = (key, value, blocks) => {
      if (value instanceof Promise) {
        pending.add(value)
        const settle = () => complete(value)
        value.then(settle, settle).catch(console.error)
      }
      serialize(key, value, blocks)
    }
    context.registerFragment = (id) => {
      const completeFragment = registerFragment(id)
      pending.add(id)
      return (html, error) => {
        try {
          if (pending.has(id)) complete(id)
        } catch (failure) {
          return completeFragment(undefined, failure)
        }
        return completeFragment(html, error)
      }
    }
  }

  try {
    return render()
  } finally {
    complete('')
  }
}
