import ko from 'knockon/ko';
import { componentTasks } from './tasks.js';

export default componentTasks(ko);
