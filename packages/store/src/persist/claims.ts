interface Claim {
  storage: object
  key: string
  grant(): void
}

/** For each root, the claims to keys, in the order that they were made. */
const claimsByRoot = new WeakMap<object, Claim[]>()

/**
 * Gives a key to one user in a root at a time, so that two instances of a store never mix. A component
 * is set up before the one that it replaces has ended, so a taken key is waited for until the next task.
 * Returns the function that gives the key up.
 */
export function claimKey(root: object, claim: Claim, refuse: () => void): () => void {
  const claims = claimsByRoot.get(root) ?? []
  claimsByRoot.set(root, claims)
  const holder = () =>
    claims.find(({ storage, key }) => storage === claim.storage && key === claim.key)

  function release(): void {
    if (!claims.includes(claim)) return
    const held = holder() === claim
    claims.splice(claims.indexOf(claim), 1)
    if (held) holder()?.grant()
  }

  claims.push(claim)
  if (holder() === claim) claim.grant()
  else
    setTimeout(() => {
      if (!claims.includes(claim) || holder() === claim) return
      release()
      refuse()
    })
  return release
}
