<script>
import { setupKairo } from '#adapter'
import { inject } from 'kairo'
import { Counter } from './services.js'

export default {
  props: { label: String },
  emits: ['changed'],
  setup: setupKairo((props, useProp, { attrs }) => ({
    ...inject(Counter),
    first: props.label,
    upper: useProp(({ label }) => label.toUpperCase()),
    id: attrs.id,
  })),
  data: () => ({ factor: 10 }),
  computed: {
    scaled() {
      return this.count * this.factor
    },
  },
  watch: {
    count(value) {
      this.$emit('changed', value)
    },
  },
}
</script>

<template>
  <button @click="increment">{{ first }} {{ upper }} {{ id }} {{ scaled }}</button>
</template>
