import type { ReactiveElement } from 'lit';
import { createObservable } from '../../src/signals/observable.js';
import { localeOf } from './locale.js';

const revision = /* @__PURE__ */ createObservable(0);
const followed = /* @__PURE__ */ new WeakSet<ReactiveElement>();
/** One for all, because a table may hold thousands of fields. It keeps none of them alive. */
let observer: MutationObserver | undefined;

/** Runs again whatever has called `followLocale`. */
export function languageChanged(): void {
  revision(revision.peek() + 1);
}

function watchRoots(element: Element): void {
  const root = element.getRootNode();
  observer ??= new MutationObserver(languageChanged);
  observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  if (root instanceof ShadowRoot) watchRoots(root.host);
}

/** As `localeOf`, and the render that calls it runs again when a `lang` changes or `host` is moved. */
export function followLocale(host: ReactiveElement, given?: string | null): string | undefined {
  if (!followed.has(host)) {
    host.addController({
      hostConnected() {
        watchRoots(host);
        // Lit also calls this as the controller is added, which may be in the middle of an update.
        if (followed.has(host)) host.requestUpdate();
      },
    });
    followed.add(host);
  }
  revision();
  return localeOf(host, given);
}
