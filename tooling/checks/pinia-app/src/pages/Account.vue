<script setup lang="ts">
import { useAuth } from '../stores/auth'
import { useCart } from '../stores/cart'

const auth = useAuth()
const cart = useCart()
</script>

<template>
  <output>{{ auth.user?.name }} owes {{ cart.total }}</output>
</template>
