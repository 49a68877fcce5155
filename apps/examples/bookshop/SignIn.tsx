/** @jsxImportSource @kairo/jsx */
import { withKairo } from '@kairo/jsx'
import { effect, mutable } from 'kairo'
import { useSession } from './stores'

export const SignIn = withKairo(() => {
  const session = useSession()
  // Effects run only in the browser, so the button waits until it can work.
  const [ready, setReady] = mutable(false)
  effect(() => setReady(true))
  return () => (
    <button
      class="sign-in"
      disabled={!ready.value}
      onClick={() => (session.user = session.user ? '' : 'Ada')}
    >
      {session.user ? `Sign ${session.user} out` : 'Sign in'}
    </button>
  )
})
