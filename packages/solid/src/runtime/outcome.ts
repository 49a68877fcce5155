/** Calls `fn` now. The function that it returns gives the result, or throws what `fn` threw. */
export function settled<T>(fn: () => T): () => T {
  try {
    const result = fn()
    return () => result
  } catch (error) {
    return () => {
      throw error
    }
  }
}
