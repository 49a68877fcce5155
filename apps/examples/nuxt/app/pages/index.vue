<script setup lang="ts">
import { Basket } from '~/bookshop/Basket'
import { Shelf } from '~/bookshop/Shelf'
import { loadShelf } from '~/bookshop/stores'

const route = useRoute()
await useAsyncData('shelf', () => loadShelf(String(route.query.reader ?? 'you')))
</script>

<template>
  <main>
    <Shelf />
    <Basket />
  </main>
</template>
