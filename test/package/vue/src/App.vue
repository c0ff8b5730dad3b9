<script setup lang="ts">
import { useObservable } from 'knockon/vue';
import { reactive, ref } from 'vue';
import { model } from './model.js';
import Orders from './Orders.vue';

const SIZES = ['small', 'large'];
const FRUITS = [{ name: 'Fig' }, { name: 'Pear' }];
const start = () => ({
  text: 'ad',
  number: 1 as number | null,
  masked: '',
  date: '2020-01-10',
  range: 5,
  check: false,
  toggle: false,
  vote: null as 'like' | 'dislike' | null,
  radio: 'small',
  select: 'small',
  combo: null as string | null,
  tags: [] as string[],
  list: null as string | null,
  on: false,
  ids: [2],
  lazy: '',
  amount: '',
  fruit: FRUITS[1],
  open: false,
});
const state = reactive(start());
const seen = ref('');
const city = useObservable(model.city);
const loud = useObservable(model.loud);
const names = useObservable(model.names);
const legacy = useObservable(model.legacy);
</script>

<template>
  <text-input id="text" v-model="state.text" @input="seen = state.text" />
  <number-input id="number" v-model="state.number" min="0" />
  <masked-input id="masked" v-model="state.masked" mask="99-99" />
  <date-input id="date" v-model="state.date" />
  <range-input id="range" v-model="state.range" />
  <checkbox-input id="check" v-model="state.check" />
  <switch-input id="on" v-model="state.on" />
  <like-widget id="toggle" v-model="state.toggle" mode="toggle" />
  <like-widget id="vote" v-model="state.vote" />
  <radio-group id="radio" v-model="state.radio" :options="SIZES" />
  <select-input id="select" v-model="state.select" :options="SIZES" />
  <combo-box id="combo" v-model="state.combo" :options="SIZES" />
  <tag-input id="tags" v-model="state.tags" />
  <list-group id="list" v-model="state.list" selection="single" :items="SIZES" />
  <list-group
    id="fruit"
    v-model="state.fruit"
    selection="single"
    :items="FRUITS"
    :render-item="(fruit) => `${fruit.name}!`"
  />
  <checkbox-input v-for="id in 2" :id="`id${id}`" :key="id" v-model="state.ids" :value="id" />
  <text-input id="lazy" v-model.lazy.trim="state.lazy" />
  <text-input id="amount" v-model.number="state.amount" />
  <modal-dialog id="open" v-model:open="state.open" heading="Hello" />
  <text-input id="city" v-model="city" />
  <Orders />
  <button id="show" @click="state.open = true">Show</button>
  <button id="restart" @click="Object.assign(state, start())">Restart</button>
  <button id="edit" @click="((state.number = null), state.tags.push('z'))">Edit</button>
  <output id="seen">{{ seen }}</output>
  <output id="values">{{ [loud, names, legacy].join(' ') }}</output>
  <output id="state">{{ JSON.stringify(state) }}</output>
</template>
