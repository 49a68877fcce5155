import { createAsync, query, redirect } from '@solidjs/router'
import { useSession } from '../bookshop/stores'

const getUser = query(async () => {
  'use server'
  const { user } = useSession()
  if (!user) throw redirect('/')
  return user
}, 'user')

export default function Account() {
  const user = createAsync(() => getUser(), { deferStream: true })
  return <h1>Account of {user()}</h1>
}
