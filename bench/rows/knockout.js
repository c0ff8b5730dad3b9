import ko from 'knockout';
import { boundTable, rowTasks } from './tasks.js';

export default rowTasks(boundTable(ko));
