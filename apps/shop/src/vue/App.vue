<script setup lang="ts">
import { storeToRefs } from '@kairo/store/vue'
import { Shop } from '../components/Shop.tsx'
import { useCart } from '../stores/cart.ts'

const { count } = storeToRefs(useCart())
</script>

<template>
  <Shop>
    <span class="badge">Vue · {{ count }} in cart</span>
  </Shop>
</template>
