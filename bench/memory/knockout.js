import ko from 'knockout';
import { boundTable } from '../rows/tasks.js';
import { observablesTask, rowsTask } from './tasks.js';

export default { ...rowsTask(boundTable(ko)), ...observablesTask(ko) };
