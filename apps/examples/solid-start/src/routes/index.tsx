import { createAsync, query, useSearchParams } from '@solidjs/router'
import { Show, Suspense } from 'solid-js'
import { Basket } from '../bookshop/Basket'
import { Shelf } from '../bookshop/Shelf'
import { loadShelf } from '../bookshop/stores'

const getShelf = query(loadShelf, 'shelf')

export default function Home() {
  const [search] = useSearchParams()
  const loaded = createAsync(() => getShelf(String(search.reader ?? 'you')))
  return (
    <main>
      <Suspense fallback={<p>Loading…</p>}>
        <Show when={loaded()}>
          <Shelf />
        </Show>
      </Suspense>
      <Basket />
    </main>
  )
}
