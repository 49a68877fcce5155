<script setup vapor>
import { useInject, useKairo } from '#adapter'
import { provide } from 'kairo'
import { logEffect } from '../support/index.js'
import { log, Name, useCounter } from './services.js'

const outer = useInject(Name)
useKairo(() => (provide(Name, 'leaf'), logEffect(log, 'leaf')))
const own = useInject(Name)
useCounter().$subscribe(() => log.push('heard'))
</script>

<template>
  <p>{{ outer }}|{{ own }}</p>
</template>
