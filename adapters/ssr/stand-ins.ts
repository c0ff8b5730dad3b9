// HTML cannot spell what an element keeps in its internals, so attributes stand for that until it hydrates.
import { FROM_INTERNALS, SERVER_STATES } from '../../src/element/hydration/server-root.js';

const attributeFor = (property: string): string => property.replace(/^aria/, 'aria-').toLowerCase();

/** Removes what Lit's renderer wrote for the internals after the constructor, before it knew the tag's own attributes. */
export function dropEarlyStandIns(element: Element): void {
  for (const { name } of element.attributes) {
    if (!name.startsWith(FROM_INTERNALS)) continue;
    element.removeAttribute(name);
    element.removeAttribute(name.slice(FROM_INTERNALS.length));
  }
}

/** Writes the element's custom states, and its role and ARIA where the tag has none of its own. */
export function writeStandIns(element: HTMLElement, internals: ElementInternals): void {
  const states = [...internals.states];
  if (states.length > 0) element.setAttribute(SERVER_STATES, states.join(' '));
  for (const [property, value] of Object.entries(internals)) {
    if (!value || typeof value === 'object' || !/^(role$|aria[A-Z])/.test(property)) continue;
    const name = attributeFor(property);
    if (element.hasAttribute(name)) continue;
    element.setAttribute(name, String(value));
    element.setAttribute(FROM_INTERNALS + name, String(value));
  }
}
