import { withKairo } from '#adapter'
import { Banner } from './Banner.tsx'
import { Cart } from './Cart.tsx'
import { Catalogue } from './Catalogue.tsx'

export const Shop = withKairo(() => (props) => (
  <div class="shop">
    <Banner>{props.children}</Banner>
    <Catalogue />
    <Cart />
  </div>
))
