export { mapping } from '../model/mapping/index.js';
