export * from '../model/mapping/index.js';
