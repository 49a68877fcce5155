import { defineMiddleware } from 'astro:middleware'
import { useSession } from './bookshop/stores'

export const onRequest = defineMiddleware(({ url, redirect }, next) =>
  url.pathname === '/account' && !useSession().user ? redirect('/') : next(),
)
