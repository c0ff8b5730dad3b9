import '@awesome.me/webawesome/dist/components/button/button.js';
import '@awesome.me/webawesome/dist/components/input/input.js';
import { elementTasks } from './tasks.js';

export default elementTasks('wa-button', 'wa-input');
