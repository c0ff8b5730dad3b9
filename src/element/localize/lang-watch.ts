import type { ReactiveElement } from 'lit';
import { resolveLocale } from '../../model/locale.js';
import { detached } from '../../signals/context.js';
import { createObservable } from '../../signals/observable.js';
import type { Subscription } from '../../signals/types.js';
import { onServer } from '../hydration/on-server.js';
import { shadowHost } from '../shadow-host.js';
import { nearestLang } from './nearest-lang.js';

const revision = /* @__PURE__ */ createObservable(0);
const followed = /* @__PURE__ */ new WeakSet<ReactiveElement>();
/** All elements share one observer, because a table may hold thousands of fields. It keeps none of them alive. */
let observer: MutationObserver | undefined;

/** Updates the elements and computeds that follow the language. */
export function languageChanged(): void {
  revision(revision.peek() + 1);
}

function watchRoots(element: Element): void {
  const root = element.getRootNode();
  observer ??= new MutationObserver(languageChanged);
  observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
  const host = shadowHost(root);
  if (host) watchRoots(host);
}

/**
 * Updates `host` when a `lang` changes or it is moved. This takes a subscription of its own, because a read in
 * `willUpdate` is not tracked.
 */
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

/** The nearest `lang` as it is written. Both `host` and the computed that calls this follow a change of it. */
export function followLang(host: ReactiveElement): string | null {
  if (!followed.has(host) && !onServer(host)) follow(host);
  revision();
  return nearestLang(host);
}

/** The locale for `Intl`: `given`, or else the nearest `lang`, which it follows, or else the browser's. */
export function followLocale(host: ReactiveElement, given?: string | null): string {
  return resolveLocale(given, followLang(host));
}
