<script setup lang="ts">
import { SignIn } from './bookshop/SignIn'
import './bookshop/style.css'
</script>

<template>
  <nav>
    <NuxtLink to="/">Bookshop on Nuxt</NuxtLink>
    <NuxtLink to="/account">Account</NuxtLink>
    <SignIn />
  </nav>
  <NuxtPage />
</template>
