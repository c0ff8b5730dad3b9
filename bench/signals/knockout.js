import ko from 'knockout';
import { callable, signalTasks } from './tasks.js';

export default signalTasks({
  ...callable,
  signal: ko.observable,
  computed: ko.pureComputed,
  effect: ko.computed,
});
