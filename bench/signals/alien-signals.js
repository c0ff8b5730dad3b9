import { computed, effect, signal } from 'alien-signals';
import { callable, signalTasks } from './tasks.js';

export default signalTasks({ ...callable, signal, computed, effect });
