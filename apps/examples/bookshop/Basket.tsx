/** @jsxImportSource @kairo/jsx */
import { withKairo } from '@kairo/jsx'
import { useBasket } from './stores'

export const Basket = withKairo(() => {
  const basket = useBasket()
  return () => (
    <section class="basket">
      <h2>Basket: {basket.count}</h2>
      {basket.count ? <p>{basket.titles.join(', ')}</p> : <em>Nothing yet</em>}
    </section>
  )
})
