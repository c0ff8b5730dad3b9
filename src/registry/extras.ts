// The small parts that few components need. They are fetched together, because each `import()` makes a bundler cut
// the code that is loaded at first into more files, which compress less well.
export { transition } from './lifecycle/transitions.js';
export { requireModule } from './loading/modules.js';
export { ComponentOutlet } from './outlet.js';
export { context } from './view/context/context.js';
export { lightDomSupport } from './view/light/light-dom.js';
