import { effect, observable, pureComputed } from 'knockon/signals';
import { callable, signalTasks } from './tasks.js';

export default signalTasks({ ...callable, signal: observable, computed: pureComputed, effect });
