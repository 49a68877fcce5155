import { type Behavior, effect, mutable } from 'kairo'

interface Fetched<T> {
  status: 'loading' | 'ready' | 'failed'
  /** The last answer, which stays while the next one loads. */
  data?: T | undefined
}

/** The JSON at a URL that may change. A request that is no longer wanted is cancelled. */
export function fetched<T>(url: Behavior<string>) {
  const [result, setResult] = mutable<Fetched<T>>({ status: 'loading' })
  let request: AbortController | undefined

  async function load() {
    request?.abort()
    const { signal } = (request = new AbortController())
    setResult(({ data }) => ({ status: 'loading', data }))
    try {
      const response = await fetch(url.value, { signal })
      if (!response.ok) throw new Error(response.statusText)
      const data: T = await response.json()
      if (!signal.aborted) setResult({ status: 'ready', data })
    } catch {
      if (!signal.aborted) setResult({ status: 'failed' })
    }
  }

  effect(() => url.subscribe(() => void load()))
  effect(() => () => request?.abort())
  return { result, retry: load }
}
