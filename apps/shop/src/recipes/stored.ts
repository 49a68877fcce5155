import { effect, mutable } from 'kairo'

/** One of `choices`, kept in local storage and shared with other tabs. The first is the default. */
export function stored<const T extends string>(key: string, choices: readonly [T, ...T[]]) {
  const [choice, setChoice] = mutable(choices[0])

  function load() {
    const text = tolerate(() => localStorage.getItem(key))
    setChoice(choices.find((one) => one === text) ?? choices[0])
  }

  function choose(next: T) {
    setChoice(next)
    tolerate(() => localStorage.setItem(key, next))
  }

  // Read in an effect, so that the first render matches the server's.
  effect(() => {
    const follow = (event: StorageEvent) => (event.key ?? key) === key && load()
    load()
    window.addEventListener('storage', follow)
    return () => window.removeEventListener('storage', follow)
  })
  return [choice, choose] as const
}

/** Storage can be full or blocked. The value then lives in memory. */
function tolerate<T>(access: () => T): T | undefined {
  try {
    return access()
  } catch (error) {
    console.warn(error)
  }
}
