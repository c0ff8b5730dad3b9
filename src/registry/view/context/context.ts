import type { ReactiveElement } from 'lit';
import { flatAncestors } from '../../../element/flat-ancestors.js';
import type { ContextPart } from '../../tags/context-requests.js';
import { isHost } from '../../tags/hosting.js';
import { findMount } from '../../tags/mounts.js';
import { inject } from './inject.js';
import { provide } from './provide.js';

/** The wait for each Lit element's first render, or null once that is over. */
const firstRenders = new WeakMap<Node, Promise<unknown> | null>();

/** An element may put a provider around its slot when it first renders. */
function firstRenderOf(element: ReactiveElement): Promise<unknown> | null | undefined {
  if (!element.isUpdatePending || element.hasUpdated || !element.isConnected || isHost(element)) return null;
  if (!firstRenders.has(element)) {
    // Its `updateComplete` may wait for its children in turn, so the wait ends with the task at the latest.
    const done = Promise.race([
      Promise.allSettled([element.updateComplete]),
      new Promise((resolve) => setTimeout(resolve, 0)),
    ]);
    firstRenders.set(
      element,
      done.then(() => firstRenders.set(element, null)),
    );
  }
  return firstRenders.get(element);
}

function providersAhead(node: Node): Promise<unknown> | undefined {
  for (const ancestor of flatAncestors(node).slice(1)) {
    const wait = findMount(ancestor)?.starting() ?? firstRenderOf(ancestor as ReactiveElement);
    if (wait) return wait;
  }
  return undefined;
}

export const context: ContextPart = { inject, provide, providersAhead };
