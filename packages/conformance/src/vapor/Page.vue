<script setup vapor>
import { useKairo } from '#adapter'
import { mutable, provide } from 'kairo'
import { logEffect } from '../support/index.js'
import Leaf from './Leaf.vue'
import { Badge, log, Name, tick, useCounter } from './services.js'

const { shown, hide } = useKairo(() => {
  const [shown, setShown] = mutable(true)
  provide(Name, 'page')
  logEffect(log, 'page')
  return { shown, hide: () => setShown(false) }
})
// Vitest does not inline templates, and Vapor's production build then unwraps no ref.
const isShown = () => shown.value
const counter = useCounter()
</script>

<template>
  <button @click="counter.n++">{{ counter.double }}/{{ tick.value }}</button>
  <i v-for="row in counter.rows" :key="row.id">{{ row.id }}</i>
  <a @click="hide" />
  <Leaf v-if="isShown()" />
  <Badge v-if="isShown()" :label="counter.n">slot</Badge>
</template>
