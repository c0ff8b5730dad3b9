import ko from 'knockout';
import { componentTasks } from './tasks.js';

export default componentTasks(ko);
