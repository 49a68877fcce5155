<script setup lang="ts">
import { storeToRefs } from 'pinia'
import { useAuth } from './stores/auth'

const auth = useAuth()
const { signedIn, status, theme } = storeToRefs(auth)
</script>

<template>
  <h1>{{ status }}</h1>
  <button v-if="!signedIn" @click="auth.signIn('Ada')">Sign in</button>
  <label>Theme <input v-model="theme" /></label>
  <RouterView />
</template>
