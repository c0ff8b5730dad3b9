<script setup lang="ts">
import { useObservable } from 'knockon/vue';
import { ref } from 'vue';
import { model } from './model.js';

const text = ref('');
useObservable(model.legacy).value = 2;
useObservable(model.names).value = ['Bo'];
// @ts-expect-error A computed gives a read-only ref.
useObservable(model.loud).value = '';
</script>

<!-- vue-tsc fails if a line that expects an error has none. -->
<template>
  <!-- @vue-expect-error -->
  <text-input :rows="true" />
  <!-- @vue-expect-error -->
  <like-widget mode="stars" />
  <!-- @vue-expect-error -->
  <number-input v-model="text" />
  <!-- @vue-expect-error -->
  <checkbox-input v-model="text" />
  <!-- @vue-expect-error -->
  <text-input @input="$event.target.checked" />
</template>
