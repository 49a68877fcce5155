<script setup lang="ts">
import { defineStore } from '@kairo/store'
import { storeToRefs } from '@kairo/store/vue'
import { For, InjectToken, useInject, useKairo, withKairo } from '@kairo/vue'
import { type Behavior, constant } from 'kairo'
import { expectTypeOf } from 'vitest'
import type { Ref } from 'vue'
import Options from './Options.vue'

const { count } = useKairo(() => ({ count: constant(0) }))
const name = useInject(InjectToken.for<Behavior<string>>('name'))
const { text, size } = storeToRefs(
  defineStore('note', {
    state: () => ({ text: '' }),
    getters: { size: (note) => note.text.length },
  })(),
)
const Label = withKairo<{ text: string }>(() => (props) => props.text)

expectTypeOf(useKairo(() => constant(0))).toEqualTypeOf<Readonly<Ref<number>>>()
expectTypeOf(name).toEqualTypeOf<Readonly<Ref<string>>>()
expectTypeOf(size).toEqualTypeOf<Readonly<Ref<number>>>()
</script>

<template>
  <input v-model="text" />
  <Options :size="count" />
  <Label :text="name">child</Label>
  <For v-slot="item" :each="[1]">{{ item.toFixed() }}</For>
  <!-- @vue-expect-error -->
  <Label :text="count" />
  <!-- @vue-expect-error -->
  <Options :size="name" />
</template>
