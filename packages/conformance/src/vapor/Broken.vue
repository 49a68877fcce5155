<script setup vapor>
import { useKairo } from '#adapter'
import { effect } from 'kairo'
import { boom } from '../support/index.js'

useKairo(() => effect(boom))
</script>

<template><p /></template>
