import ko from 'knockon/ko';
import { boundTable, rowTasks } from './tasks.js';

export default rowTasks(boundTable(ko));
