// This imports the namespace and not the entry point, whose named exports would stay in the bundle unused.
import ko from '../../src/ko/namespace.js';

interface Page {
  define?: { (factory: () => unknown): void; amd?: unknown };
  ko?: typeof ko;
}

const page = globalThis as Page;

// Unlike Knockout, this sets the global under an AMD loader too, because plugins that are not modules need it.
page.ko = ko;
if (typeof page.define === 'function' && page.define.amd) page.define(() => ko);
