// Not the entry point, whose named exports would stay in the bundle unused.
import ko from '../../src/ko/namespace.js';

interface Page {
  define?: { (factory: () => unknown): void; amd?: unknown };
  ko?: typeof ko;
}

const page = globalThis as Page;

// Knockout sets no global under an AMD loader. Here there always is one, which plugins that are not modules need.
page.ko = ko;
if (typeof page.define === 'function' && page.define.amd) page.define(() => ko);
