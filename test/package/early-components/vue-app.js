import { createSSRApp, h, onMounted, ref } from 'vue';
import { tree } from './tree.js';

export const app = () =>
  createSSRApp({
    setup() {
      const word = ref('a');
      onMounted(() => (window.setWord = (next) => (word.value = next)));
      return () => tree(h, word.value);
    },
  });
