import { computed, effect, signal } from '@preact/signals-core';
import { signalTasks } from './tasks.js';

export default signalTasks({
  signal,
  computed,
  effect,
  read: (node) => node.value,
  write: (node, value) => (node.value = value),
});
