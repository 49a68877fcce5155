<script setup>
import { toBehavior, useKairo } from '#adapter'

const [title, modifiers] = defineModel('title')
const { loud } = useKairo(() => ({ loud: toBehavior(title).map((text) => text.toUpperCase()) }))
</script>

<template>
  <input v-model="title" /><output>{{ loud }} {{ Object.keys(modifiers).join() }}</output>
</template>
