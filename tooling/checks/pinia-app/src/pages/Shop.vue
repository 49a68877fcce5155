<script lang="ts">
import { mapActions, mapState, mapWritableState } from 'pinia'
import { defineComponent } from 'vue'
import { useCart } from '../stores/cart'

export default defineComponent({
  computed: { ...mapState(useCart, ['items', 'total']), ...mapWritableState(useCart, ['note']) },
  methods: mapActions(useCart, ['add', 'checkOut']),
})
</script>

<template>
  <button @click="add('Tea', 4)">Add tea</button>
  <button @click="checkOut()">Check out</button>
  <label>Note <input v-model="note" /></label>
  <output>{{ items.length }} for {{ total.toFixed(2) }}</output>
</template>
