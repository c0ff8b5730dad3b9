// This imports the namespace and not the entry point, whose named exports would stay in the bundle unused.
import ko from '../../src/ko/namespace.js';

// A loader may give these to the script as local variables, so they are not read from the global object.
declare const define: { (factory: () => unknown): void; amd?: unknown } | undefined;
declare const module: { exports?: unknown } | null | undefined;

const page = globalThis as { ko?: typeof ko };

// An element whose id is "ko" shows as `window.ko` too, but not as an own property.
const earlier = Object.hasOwn(page, 'ko') ? page.ko : undefined;

// When a page loads this script twice the first copy stays, because the page's components and handlers are in it.
const SCRIPT = Symbol.for('knockon.ko.js');
const first = earlier && Reflect.get(earlier, SCRIPT) === earlier ? earlier : ko;
Object.defineProperty(ko, SCRIPT, { value: ko });

/** The application's modules are about to run again, and each may put a new definition in the place of its old one. */
function allowRegisteringAgain(components: typeof ko.components): void {
  const register = components.register as (...args: unknown[]) => void;
  const renewed = new Set<string>();
  components.register = (...args: unknown[]): void => {
    const name = (typeof args[0] === 'string' ? args[0] : Object(args[0]).name) as string;
    if (!renewed.has(name) && components.isRegistered(name)) components.unregister(name);
    renewed.add(name);
    register.apply(components, args);
  };
}

// Unlike Knockout, this fills an empty global under a loader too, because plugins that are not modules need it.
if (typeof define === 'function' && define.amd) {
  page.ko = earlier ?? first;
  define(() => first);
} else if (typeof module === 'object' && module?.exports) {
  // `jest.resetModules()` runs this again in the same window, whose tags stay with the copy that defined them.
  const registry = (globalThis.customElements ?? {}) as { [SCRIPT]?: typeof ko };
  if (registry[SCRIPT]) allowRegisteringAgain(registry[SCRIPT].components);
  registry[SCRIPT] ??= first;
  Object.assign(module, { exports: registry[SCRIPT] });
  page.ko = earlier ?? registry[SCRIPT];
} else {
  page.ko = first;
}
