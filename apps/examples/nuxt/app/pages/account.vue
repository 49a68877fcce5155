<script setup lang="ts">
import { useSession } from '~/bookshop/stores'

definePageMeta({ middleware: 'signed-in' })
const session = useSession()
</script>

<template>
  <h1>Account of {{ session.user }}</h1>
</template>
