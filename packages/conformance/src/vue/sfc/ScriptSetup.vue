<script setup>
import { useInject, useKairo } from '#adapter'
import { inject, provide } from 'kairo'
import { toRefs } from 'vue'
import { Counter } from './services.js'

const { count, increment } = useKairo(() => provide(Counter))
const { double } = useKairo(() => ({ double: inject(Counter).count.map((n) => n * 2) }))
const { count: injected } = toRefs(useInject(Counter))
const width = useKairo(() => inject(Counter).count.map((n) => `${n}px`))
</script>

<template>
  <button @click="increment">{{ count }} {{ double }} {{ injected }}</button>
</template>

<style>
button {
  width: v-bind(width);
}
</style>
