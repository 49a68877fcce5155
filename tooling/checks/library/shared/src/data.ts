import type { Column, Option } from 'my-ui'

const options = (labels: string[], disabled: string): Option[] =>
  labels.map((label) => ({ value: label.toLowerCase(), label, disabled: label === disabled }))

export const sizes = options(['Small', 'Medium', 'Large', 'Huge'], 'Huge')
export const tabs = options(['Profile', 'Billing', 'Team', 'Alerts'], 'Billing')
export const fruits = options(['Apple', 'Apricot', 'Banana', 'Grape', 'Papaya'], 'Apricot')

export const planets = [
  { id: 1, name: 'Mars', moons: 2 },
  { id: 4, name: 'Kepler', moons: undefined },
  { id: 2, name: 'Neptune', moons: 16 },
  { id: 3, name: 'Earth', moons: 1 },
]

export const columns: Column<(typeof planets)[number]>[] = [
  { field: 'name', label: 'Planet', sortable: true },
  { field: 'moons', label: 'Moons', sortable: true, numeric: true },
]
