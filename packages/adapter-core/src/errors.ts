export function fail(message: string): never {
  throw new Error(`[kairo] ${message}`)
}

export function failOutsideComponent(hook: string): never {
  fail(`${hook}() was called outside a component. Call it in a setup function, before any await.`)
}
