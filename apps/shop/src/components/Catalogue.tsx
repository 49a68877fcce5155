import { For, Show, withKairo } from '#adapter'
import { type Order, orders, useCatalogue } from '../stores/catalogue.ts'
import { ProductCard } from './ProductCard.tsx'
import { valueOf } from './value-of.ts'

export const Catalogue = withKairo(() => {
  const catalogue = useCatalogue()
  const emptyText = () =>
    catalogue.status === 'loading' ? 'Loading…' : `Nothing matches “${catalogue.search}”.`

  return () => (
    <div class="catalogue">
      <div class="filters">
        <label>
          Search
          <input
            type="search"
            value={catalogue.search}
            onInput={(event) => (catalogue.search = valueOf(event))}
          />
        </label>
        <label>
          Sort by
          <select
            value={catalogue.order}
            onChange={(event) => (catalogue.order = valueOf(event) as Order)}
          >
            <For each={Object.keys(orders)}>{(order) => <option>{order}</option>}</For>
          </select>
        </label>
      </div>
      <Show
        when={catalogue.status !== 'failed'}
        fallback={
          <p class="notice" role="alert">
            The catalogue did not load. <button onClick={catalogue.retry}>Try again</button>
          </p>
        }
      >
        <ul class="products" aria-busy={catalogue.status === 'loading' ? 'true' : 'false'}>
          <For each={[...catalogue.products.keys()]}>
            {(id) => <ProductCard product={catalogue.products.get(id)!} />}
          </For>
        </ul>
        <p class="notice" role="status">
          {catalogue.products.size ? '' : emptyText()}
        </p>
      </Show>
    </div>
  )
})
