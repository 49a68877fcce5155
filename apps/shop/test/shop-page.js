import { seriousFindings } from '@kairo/config/axe'

/** One shop on a page, as a visitor sees it. */
export class ShopPage {
  constructor(page, selector = '#app') {
    this.page = page
    this.shop = page.locator(selector)
    this.checkout = new CheckoutDialog(page)
  }

  /** Resolves once the page has come alive and shows the answer of its endpoint. */
  ready = () => this.shop.locator('[aria-busy=false]').waitFor({ state: 'attached' })
  button = (name) => this.shop.getByRole('button', { name, exact: true })
  press = (name) => this.button(name).click()
  searchBox = () => this.shop.getByLabel('Search')
  sortBy = (order) => this.shop.getByLabel('Sort by').selectOption(order)
  products = () => this.shop.locator('.product h3').allTextContents()
  compared = () => this.shop.locator('tbody td:first-child').allTextContents()
  notice = () => this.shop.locator('.notice').textContent()
  badge = () => this.shop.locator('.badge').textContent()
  total = () => this.shop.locator('.total output').textContent()
  lines = () => this.shop.locator('.line :is(span, output)').allTextContents()
  glow = () =>
    this.shop.locator('.banner').evaluate((node) => node.style.getPropertyValue('--glow'))
  theme = () => this.page.locator('html').getAttribute('data-theme')
  seriousFindings = () => seriousFindings(this.page)
  overflows = () => this.page.evaluate(() => document.documentElement.scrollWidth > innerWidth)

  focused() {
    return this.page
      .locator(':focus')
      .evaluate((node) => node.ariaLabel ?? (node.name || node.textContent))
  }
}

class CheckoutDialog {
  constructor(page) {
    this.dialog = page.locator('body > dialog')
  }

  isOpen = () => this.dialog.isVisible()
  problems = () => this.dialog.locator('small:not(:empty)').allTextContents()
  status = () => this.dialog.locator('form > [role=status]').textContent()
}
