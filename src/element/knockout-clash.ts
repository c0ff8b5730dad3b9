// Knockout renders a component into its element's children, which a shipped element's shadow root hides.
import { warn } from '../signals/warn.js';

interface Page {
  ko?: { components?: { getComponentNameForNode?(element: Element): unknown } };
}

const watched = /* @__PURE__ */ new WeakSet<Element>();

function isKnockoutComponent(element: Element): boolean {
  const { ko } = globalThis as Page;
  if (ko) return !!ko.components?.getComponentNameForNode?.(element);
  // A Knockout that is a module has no global. It marks what it binds, and with no `data-bind` that is a component.
  return !element.hasAttribute('data-bind') && Object.keys(element).some((key) => key.startsWith('__ko__'));
}

function check(element: Element): void {
  if (!isKnockoutComponent(element)) return;
  warn(
    element.localName,
    "is both a Knockout component of this page and one of Knockon's elements, which hides the component. " +
      "Rename the component, import only the Knockon elements that you use, or load Knockon's ko.js in place of Knockout.",
  );
}

/** Warns if Knockout takes this shipped element for a component, now or when it comes to render one into it. */
export function watchForKnockout(element: Element): void {
  if (!((globalThis as Page).ko || element.hasAttribute('params')) || watched.has(element)) return;
  watched.add(element);
  check(element);
  new MutationObserver(() => check(element)).observe(element, { childList: true });
}
