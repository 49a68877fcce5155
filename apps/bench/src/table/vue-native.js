import { shallowRef } from 'vue'
import { startInVue } from './vue.jsx'

class Cell {
  constructor(initial) {
    this.ref = shallowRef(initial)
  }
  get() {
    return this.ref.value
  }
  set(value) {
    this.ref.value = value
  }
}

startInVue(
  (initial) => new Cell(initial),
  (cell) => cell.ref,
)
