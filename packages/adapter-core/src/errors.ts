export function fail(message: string): never {
  throw new Error(`[kairo] ${message}`)
}

export function failOnSecondCopy(subject: string): never {
  fail(
    `${subject} comes from a second copy of kairo. Install one copy, and load it with import, never require. On a server, list kairo and each package that imports it in Vite's ssr.noExternal.`,
  )
}

export function failOutsideComponent(hook: string): never {
  fail(`${hook}() was called outside a component. Call it in a setup function, before any await.`)
}
