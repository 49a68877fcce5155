<script setup>
import { storeToRefs } from '@kairo/store/vue'

const { useCart } = defineProps(['useCart'])
const cart = useCart()
const { count, double } = storeToRefs(cart)
</script>

<template>
  <input id="name" v-model="cart.owner.name" />
  <input id="count" v-model.number="count" />
  <input id="tag" v-model="cart.owner.tags" type="checkbox" value="x" />
  <button
    v-for="(item, index) in cart.items"
    :key="index"
    @click="cart.items.splice(cart.items.indexOf(item), 1)"
  />
  <p>{{ cart.owner.name }} {{ double }} {{ cart.total }}</p>
</template>
