import ko from 'knockon/ko';
import { boundTable } from '../rows/tasks.js';
import { observablesTask, rowsTask } from './tasks.js';

export default { ...rowsTask(boundTable(ko)), ...observablesTask(ko) };
