// What the tags of one page have in common, although each is rendered by itself.
import type { Instance } from '../../../src/registry/view/instance.js';
import type { LightElement } from '../light-dom.js';
import { placeOf } from '../server-element.js';
import { reportingOnce } from './faults.js';
import { endAll, gather } from './lifetime.js';

/** How Lit's stand-ins for elements know the way that an event takes. */
export interface OnEventPath {
  __eventTargetParent?: object;
  /** The element in whose shadow root this one is. */
  __host?: object;
  __slots?: Map<string | undefined, object>;
}

type Loads = Map<string, Promise<unknown>>;

const elements = new WeakMap<LightElement, OnEventPath>();

/** It is set only during a synchronous render, so no other request can meet it. */
let loads: Loads | undefined;

/** The definitions that the page which is being rendered has not found at hand, by name. Each is asked for once. */
export const pageLoads = (): Loads | undefined => loads;

/** Lets the events of an element reach the rendered tags around it, through their slots. */
export function linkToAncestors(element: OnEventPath): void {
  let tag = placeOf(element)?.tag;
  if (!tag) return;
  elements.set(tag, element);
  for (; tag.parentElement; tag = tag.parentElement) {
    const outer = elements.get(tag.parentElement);
    if (!outer) continue;
    // The tag that a shadow root or an element's own content hangs from is not one that it is slotted into.
    if (outer !== element.__host)
      element.__eventTargetParent = outer.__slots?.get(tag.slot || undefined) ?? outer;
    return;
  }
}

/** Runs `render`, and runs it again for as long as it comes to components whose definitions have to be loaded first. */
export async function asOnePage(render: () => string): Promise<string> {
  const own: Loads = new Map();
  const faults = new Set<string>();
  for (;;) {
    const known = own.size;
    const outer = loads;
    const instances: Instance[] = [];
    loads = own;
    try {
      const html = reportingOnce(faults, () => gather(instances, render));
      if (own.size === known) return html;
    } finally {
      loads = outer;
      endAll(instances);
    }
    await Promise.all(own.values());
  }
}
