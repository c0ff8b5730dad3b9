export { follow } from '../../../src/signals/foreign.js';
