// What Knockout code counts on when its tests run in Node.
import { ReactiveElement } from 'lit';
import { inherit, placeholder } from '../registry/tags/construct.js';
import { tasks } from '../signals/tasks.js';

/** What the bindings and components read from the global object, and Node lacks. Knockout needs only `document`. */
const DOM_GLOBALS = [
  'Comment',
  'Document',
  'DocumentFragment',
  'Element',
  'HTMLElement',
  'HTMLFormElement',
  'HTMLUnknownElement',
  'MutationObserver',
  'Node',
  'NodeFilter',
  'Text',
  'customElements',
] as const;

/** The window whose members were last made globals. */
let shared: object = globalThis;

/**
 * A test's set-up may make a global of jsdom's `document` and of little else, and may do so again for each test.
 * This gives the global object the rest of what we use from that window.
 */
function shareWindowGlobals(): void {
  const view = (globalThis.document as Document | undefined)?.defaultView;
  if (!view || view === shared || view === globalThis) return;
  shared = view;
  for (const name of DOM_GLOBALS) Reflect.set(globalThis, name, view[name]);
  // These extend the `HTMLElement` that there was when they were made, which this window would refuse.
  for (const base of [ReactiveElement, placeholder()])
    inherit(base as CustomElementConstructor, view.HTMLElement);
}

/** With no DOM, Knockout runs its tasks from a timer, so tests run them by advancing a fake clock. */
function byMicrotaskOrTimer(run: () => void): void {
  let isDue = true;
  const timer = setTimeout(runOnce, 0);
  function runOnce(): void {
    if (!isDue) return;
    isDue = false;
    clearTimeout(timer);
    run();
  }
  void Promise.resolve().then(runOnce);
}

/** Has each of the named functions of `owner` look for a new window first. */
function followWindow(owner: object, names: string[]): void {
  for (const name of names) {
    const member = Reflect.get(owner, name) as (...args: unknown[]) => unknown;
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]): unknown {
      shareWindowGlobals();
      return member.apply(this, args);
    });
  }
}

/** Readies the namespace for a global object that is not a window. In a browser, it does nothing. */
export function adaptOutsideBrowser(ko: { components: object; utils: object }): void {
  const page = globalThis.document as Document | undefined;
  if (page?.defaultView === globalThis) return;
  if (!page) tasks.scheduler = byMicrotaskOrTimer;
  shareWindowGlobals();
  followWindow(
    ko,
    Object.keys(ko).filter((name) => /^(applyBinding|renderTemplate$|(clean|remove)Node$)/.test(name)),
  );
  followWindow(ko.components, ['register', 'get']);
  followWindow(ko.utils, ['parseHtmlFragment', 'setHtml', 'setTextContent']);
}
