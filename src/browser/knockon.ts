import '../../elements/define.js';

export * from '../index.js';
