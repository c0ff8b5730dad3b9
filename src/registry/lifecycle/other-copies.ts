// A tag belongs to the copy of Knockon that registered it first, but may stand in markup that another copy binds, as
// when a page has two bundles of a library. That copy evaluates the params, and leaves the component to its owner.
import { LateParent } from '../../bindings/core/late-parent.js';
import { registeredAt, START } from '../../element/tag-protocol.js';
import { tags } from '../tags/tags.js';
import { Mount } from './mount.js';
import { hasOtherParams } from './own-params.js';

type Start = (element: Element, params: unknown) => void;

/** The other copy's binding context is of no use here, so the component has none around it. */
const start: Start = (element, params) => {
  const name = element.localName;
  customElements.upgrade(element);
  const mount = Mount.at(element) ?? new Mount(element);
  if (!mount.name || hasOtherParams(element, name, mount.params, params))
    mount.show({ name, params, outer: new LateParent() });
};

/** Lets other copies start the component `name`, if its tag is this registry's. */
export function offerToOtherCopies(name: string): void {
  if (tags.has(name)) Reflect.set(customElements.get(name) as object, START, start);
}

/** How to start the component on an element whose tag is another copy's. */
export function starterFor({ localName: name }: Element): Start | undefined {
  const existing = !tags.has(name) && globalThis.customElements?.get(name);
  return existing && registeredAt(existing) ? (Reflect.get(existing, START) as Start | undefined) : undefined;
}
