import { withKairo } from '@kairo/jsx'
import { Button, Field, Select, Tabs } from '@kairo/ui'
import { type Order, orders, useCatalogue } from '../stores/catalogue.ts'
import { Comparison } from './Comparison.tsx'
import { ProductCard } from './ProductCard.tsx'

const options = Object.keys(orders).map((order) => ({ value: order, label: order }))
const views = [
  { value: 'cards', label: 'Browse' },
  { value: 'table', label: 'Compare' },
]

export const Catalogue = withKairo(() => {
  const catalogue = useCatalogue()

  return () => {
    const { products, search, status } = catalogue
    const emptyText = status === 'loading' ? 'Loading…' : `Nothing matches “${search}”.`
    return (
      <div class="catalogue">
        <div class="filters">
          <Field
            label="Search"
            type="search"
            value={search}
            onValueChange={(text) => (catalogue.search = text)}
          />
          <Select
            label="Sort by"
            options={options}
            value={catalogue.order}
            onValueChange={(order) => (catalogue.order = order as Order)}
          />
        </div>
        {status === 'failed' ? (
          <p class="notice" role="alert">
            The catalogue did not load. <Button onClick={catalogue.retry}>Try again</Button>
          </p>
        ) : (
          <>
            <div aria-busy={status === 'loading'}>
              <Tabs label="View" tabs={views}>
                {(view) =>
                  view.value === 'cards' ? (
                    <ul class="products">
                      {products.map((product) => (
                        <ProductCard key={product.id} product={product} />
                      ))}
                    </ul>
                  ) : (
                    products.length > 0 && <Comparison products={products} />
                  )
                }
              </Tabs>
            </div>
            <p class="notice" role="status">
              {products.length === 0 && emptyText}
            </p>
          </>
        )}
      </div>
    )
  }
})
