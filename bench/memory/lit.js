import { litTable } from '../rows/lit.js';
import { rowsTask } from './tasks.js';

export default rowsTask(litTable);
