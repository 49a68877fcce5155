// What a keyboard user can do with the gallery, whichever framework renders it.

import { seriousFindings } from '@kairo/config/axe'
import { expect, test } from 'vitest'

const shows = (read, expected) => expect.poll(read).toEqual(expected)

class Gallery {
  constructor(page) {
    this.page = page
  }

  find = (role, name) => this.page.getByRole(role, { name, exact: true })
  texts = (selector) => this.page.locator(selector).filter({ visible: true }).allInnerTexts()
  type = (text) => this.page.keyboard.type(text)
  log = () => this.page.locator('#log').textContent()
  values = () => this.page.locator('#values').textContent()
  typed = () => this.page.evaluate(() => document.activeElement.value)

  focused = () =>
    this.page.evaluate(() => {
      const element = document.activeElement
      if (element.role === 'tabpanel') return 'The panel'
      return (element.labels?.[0] ?? element).textContent.trim()
    })

  /** The text of the element that an attribute of the focused one points to. */
  related = (attribute) =>
    this.page.evaluate(
      (name) => document.getElementById(document.activeElement.getAttribute(name))?.textContent,
      attribute,
    )

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key)
  }

  async tabTo(name) {
    for (let presses = 0; presses < 20 && (await this.focused()) !== name; presses++)
      await this.press('Tab')
    expect(await this.focused()).toBe(name)
  }
}

/** `visit` resolves to a new page that shows the gallery. */
export function keyboardSuite(visit) {
  const open = async () => new Gallery(await visit())

  test('a loading button keeps the focus, and neither fires nor submits', async () => {
    const gallery = await open()
    await gallery.press('Tab', 'Enter')
    await shows(gallery.focused, 'Saving')
    await gallery.press('Enter', 'Space', 'Tab')
    expect(await gallery.focused()).toBe('Send')
    await gallery.press('Enter')
    expect(await gallery.log()).toBe('save')
    expect(await gallery.texts('.ui-button.wide')).toEqual(['Send'])
  })

  test("a field shows the app's value, and is described by its hint or its error", async () => {
    const gallery = await open()
    const description = () => gallery.related('aria-describedby')
    await gallery.tabTo('Code')
    expect(await description()).toBe('Up to 3 letters')
    await gallery.type('a1b2')
    await shows(gallery.typed, 'ab')
    await gallery.press('Home')
    await gallery.type('xy')
    await shows(description, 'Too long')
    expect(await gallery.values()).toBe('xyab,medium,banana')
    expect(await gallery.page.locator(':focus[required][aria-invalid=true]').count()).toBe(1)
  })

  test('a select starts at its value, and stops before a disabled option', async () => {
    const gallery = await open()
    await gallery.tabTo('Size')
    expect(await gallery.typed()).toBe('medium')
    await gallery.press('ArrowDown', 'ArrowDown')
    await shows(gallery.values, ',large,banana')
  })

  test('a combobox filters, moves, chooses, reverts and clears', async () => {
    const gallery = await open()
    const options = () => gallery.texts('[role=option] i')
    const active = () => gallery.related('aria-activedescendant')
    await gallery.tabTo('Fruit')
    await gallery.press('ArrowDown')
    await shows(active, 'Banana')
    await gallery.press('ControlOrMeta+a')
    await gallery.type('ap')
    await shows(options, ['Apple', 'Apricot', 'Grape', 'Papaya'])
    await gallery.press('ArrowUp', 'ArrowDown', 'ArrowDown')
    await shows(active, 'Grape')
    expect(await seriousFindings(gallery.page)).toEqual([])
    await gallery.press('Enter')
    await shows(gallery.values, ',medium,grape')
    expect([await gallery.typed(), await options()]).toEqual(['Grape', []])

    await gallery.type('z')
    await shows(() => gallery.texts('[role=status] p'), ['No such fruit'])
    await gallery.press('Escape')
    await shows(gallery.typed, 'Grape')
    await gallery.press('ControlOrMeta+a', 'Backspace', 'Tab')
    await shows(gallery.values, ',medium,')
    expect([await gallery.focused(), await options()]).toEqual(['Profile', []])
  })

  test('tabs follow the arrows, skip a disabled one, and are one stop', async () => {
    const gallery = await open()
    await gallery.tabTo('Profile note')
    await gallery.type('left behind')
    await gallery.press('Shift+Tab', 'Shift+Tab', 'ArrowRight', 'End', 'ArrowRight', 'ArrowLeft')
    await gallery.press('Home', 'ArrowRight')
    await shows(gallery.log, 'team alerts profile alerts profile team')
    expect(await gallery.texts('[role=tab][aria-selected=true]:focus')).toEqual(['Team'])
    await gallery.press('Tab')
    expect(await gallery.related('aria-labelledby')).toBe('Team')
    await gallery.press('Tab')
    expect([await gallery.focused(), await gallery.typed()]).toEqual(['Team note', ''])
  })

  test('a dialog takes the focus, closes on Escape after its popup, and gives it back', async () => {
    const gallery = await open()
    const isOpen = () => gallery.find('dialog', 'Are you sure?').isVisible()
    await gallery.tabTo('Clear planets')
    await gallery.press('Enter')
    await shows(gallery.focused, 'Snack')
    expect(await seriousFindings(gallery.page)).toEqual([])
    await gallery.press('ArrowDown', 'Escape')
    expect([await isOpen(), await gallery.texts('[role=option]')]).toEqual([true, []])
    await gallery.press('Escape')
    await shows(gallery.focused, 'Clear planets')

    await gallery.press('Enter')
    await shows(isOpen, true)
    await gallery.press('Tab', 'Enter')
    await shows(() => gallery.texts('td'), ['No planets'])
    await shows(gallery.focused, 'Clear planets')
  })

  test('a table sorts both ways, and moves its rows', async () => {
    const gallery = await open()
    const cells = async () => (await gallery.texts('td')).join(' ')
    const mars = await gallery.find('link', 'Mars').elementHandle()
    await gallery.tabTo('Planet')
    await gallery.press('Enter')
    await shows(cells, 'Earth 1 Kepler ? Mars 2 Neptune 16')
    await gallery.press('Tab', 'Space', 'Space')
    await shows(cells, 'Neptune 16 Mars 2 Earth 1 Kepler ?')
    expect(await gallery.texts('th[aria-sort=descending] :focus')).toEqual(['Moons'])
    expect(await gallery.log()).toBe('ascending ascending descending')
    expect(await mars.evaluate((link) => link.isConnected)).toBe(true)
  })
}
