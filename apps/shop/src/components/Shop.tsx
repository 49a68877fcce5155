import type { Component } from '@kairo/jsx'
import { Banner } from './Banner.tsx'
import { Cart } from './Cart.tsx'
import { Catalogue } from './Catalogue.tsx'

export const Shop: Component = ({ children }) => (
  <div class="shop">
    <Banner>{children}</Banner>
    <Catalogue />
    <Cart />
  </div>
)
