/** @jsxImportSource @kairo/jsx */
import { withKairo } from '@kairo/jsx'
import { useBasket, useShelf } from './stores'

export const Shelf = withKairo(() => {
  const shelf = useShelf()
  const basket = useBasket()
  return () => (
    <section>
      <h2>Picked for {shelf.reader}</h2>
      <ul class="shelf">
        {shelf.books.map((book) => (
          <li key={book.title}>
            {book.title} ({book.published.getUTCFullYear()})
            <button onClick={() => basket.titles.push(book.title)}>Add</button>
          </li>
        ))}
      </ul>
    </section>
  )
})
