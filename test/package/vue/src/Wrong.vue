<!-- @strictTemplates true -->
<script setup lang="ts">
import { useObservable } from 'knockon/vue';
import { ref } from 'vue';
import { model } from './model.js';

const text = ref('');
const count = ref(0);
const tags = ref(new Set<string>());
const people = ref([{ name: 'Ann' }]);
const load = async () => [{ title: 'News' }];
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
  <!-- @vue-expect-error -->
  <text-input lable="Name" />

  <checkbox-input v-model="text" true-value="yes" false-value="no" />
  <switch-input v-model="count" :true-value="1" :false-value="0" />
  <!-- @vue-expect-error -->
  <switch-input v-model="count" true-value="yes" false-value="no" />
  <text-input v-model.number="count" />
  <!-- @vue-expect-error -->
  <text-input v-model="count" />
  <tag-input v-model="tags" />

  <data-table :rows="people" @sort="text = $event.detail.field">
    <template #name="{ row, index }">
      {{ row.name.toUpperCase() }} {{ index.toFixed() }}
      <!-- @vue-expect-error -->
      {{ row.age }}
    </template>
  </data-table>
  <list-group v-slot="{ item }" :items="model.names">
    {{ item.toUpperCase() }}
    <!-- @vue-expect-error -->
    {{ item.toFixed() }}
  </list-group>
  <infinite-scroll :load="load">
    <template #item="{ item }">
      {{ item.title }}
      <!-- @vue-expect-error -->
      {{ item.name }}
    </template>
  </infinite-scroll>
</template>
