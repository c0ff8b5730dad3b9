export * from './generated/index.js';
export { useObservable } from './use-observable.js';
