import type { ReactiveElement } from 'lit';
import { detached } from '../../signals/context.js';
import { createObservable } from '../../signals/observable.js';
import type { Subscription } from '../../signals/types.js';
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

/** Updates `host` when a `lang` changes or it is moved. Tracking would miss a locale that `willUpdate` reads. */
function follow(host: ReactiveElement): void {
  let subscription: Subscription | undefined;
  host.addController({
    hostConnected() {
      watchRoots(host);
      subscription ??= detached(() => revision.subscribe(() => host.requestUpdate()));
      // Lit also calls this as the controller is added, which may be in the middle of an update.
      if (followed.has(host)) host.requestUpdate();
    },
    hostDisconnected() {
      subscription?.dispose();
      subscription = undefined;
    },
  });
  followed.add(host);
}

/** As `localeOf`, and both `host` and the computed that calls it follow a change of language. */
export function followLocale(host: ReactiveElement, given?: string | null): string | undefined {
  if (!followed.has(host)) follow(host);
  revision();
  return localeOf(host, given);
}
