/** `@kairo/vite` points each import at its host's entry, so only a file that it never saw gets here. */
export function missingPlugin(): never {
  throw new Error(
    "[kairo] A file imports @kairo/jsx, and was not compiled. Install @kairo/vite, and put kairo() ahead of your framework's plugins in the Vite config: import kairo from '@kairo/vite'. A .vue file imports from @kairo/vue instead.",
  )
}

missingPlugin()
