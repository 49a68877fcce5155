import { Router } from '@solidjs/router'
import { FileRoutes } from '@solidjs/start/router'
import { type ParentProps, Suspense } from 'solid-js'
import { SignIn } from './bookshop/SignIn'
import './bookshop/style.css'

function Layout(props: ParentProps) {
  return (
    <>
      <nav>
        <a href="/">Bookshop on SolidStart</a>
        <a href="/account">Account</a>
        <SignIn />
      </nav>
      <Suspense>{props.children}</Suspense>
    </>
  )
}

export default function App() {
  return (
    <Router root={Layout}>
      <FileRoutes />
    </Router>
  )
}
