import 'knockon/elements/loading-button';
import 'knockon/elements/text-input';
import { elementTasks } from './tasks.js';

export default elementTasks('loading-button', 'text-input');
