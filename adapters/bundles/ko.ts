// This imports the namespace and not the entry point, whose named exports would stay in the bundle unused.
import ko from '../../src/ko/namespace.js';

interface Page {
  define?: { (factory: () => unknown): void; amd?: unknown };
  ko?: typeof ko;
}

const page = globalThis as Page;

// When this script is loaded twice the first copy stays, because the page's components and handlers are in it.
const SCRIPT = Symbol.for('knockon.ko.js');
const first = page.ko && Reflect.get(page.ko, SCRIPT) === page.ko ? page.ko : ko;
Object.defineProperty(ko, SCRIPT, { value: ko });

// Unlike Knockout, this sets the global under an AMD loader too, because plugins that are not modules need it.
page.ko = first;
if (typeof page.define === 'function' && page.define.amd) page.define(() => first);
