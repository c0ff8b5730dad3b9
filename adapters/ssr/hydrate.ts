import { hydrate } from '@lit-labs/ssr-client';
import { noChange, type ChildPart, type LitElement, type RenderOptions, type RootPart } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import { discard } from '../../src/element/hydration/server-root.js';
import { SEAT } from '../../src/element/tag-protocol.js';
import { DEV_MODE } from '../../src/signals/dev-mode.js';
import { warn } from '../../src/signals/warn.js';
import { correct } from './correct.js';

/** Renders a value, and tells of its part: a failed hydration leaves no other way to it. */
class WithPart extends Directive {
  render(value: unknown, _found: (part: ChildPart) => void): unknown {
    return value;
  }

  override update(part: ChildPart, [value, found]: Parameters<this['render']>): unknown {
    found(part);
    return value;
  }
}

const withPart = /* @__PURE__ */ directive(WithPart);

/**
 * A first render fires `slotchange` at each slot that has nodes, but a server's slots had theirs before anything listened.
 * The shipped elements read their children without it.
 */
function announceSlots(root: ShadowRoot): void {
  if (!root.host || SEAT in root.host.constructor) return;
  for (const slot of root.querySelectorAll('slot')) {
    if (slot.assignedNodes().length > 0) slot.dispatchEvent(new Event('slotchange', { bubbles: true }));
  }
}

/**
 * Makes what a server wrote in `root` a render of `value`, and corrects the texts and attributes that differ. If the
 * templates differ it throws, and nothing is left following an observable.
 */
export function hydrateRoot(value: unknown, root: ShadowRoot, options: RenderOptions): RootPart {
  let rootPart!: RootPart;
  const found = (part: ChildPart): void => {
    rootPart = part as RootPart;
  };
  try {
    hydrate(withPart(value, found), root, options);
    correct(rootPart);
    queueMicrotask(() => announceSlots(root));
    return rootPart;
  } catch (error) {
    rootPart?.setConnected(false);
    Reflect.deleteProperty(root, '_$litPart$');
    throw error;
  }
}

/**
 * `LitElement` has no hook between `render()` and the commit of its result, so that method is wrapped. Returns what
 * takes the wrapper off again.
 */
export function hydrateNextRender(element: LitElement, root: ShadowRoot): () => void {
  const host = element as unknown as { render(): unknown };
  const own = Object.getOwnPropertyDescriptor(host, 'render');
  const unwrap = (): void => {
    if (own) Object.defineProperty(host, 'render', own);
    else Reflect.deleteProperty(host, 'render');
  };
  host.render = (): unknown => {
    unwrap();
    const value = host.render();
    // Lit has taken the server's nodes for styles that it is to render in front of.
    Object.assign(element.renderOptions, { renderBefore: undefined, isConnected: element.isConnected });
    try {
      hydrateRoot(value, root, element.renderOptions);
      return noChange;
    } catch (error) {
      if (DEV_MODE) {
        const message = `is rendered again, because its template is not the one that the server rendered.`;
        warn(element.localName, `${message} Give it the same data on both sides.`, ` (${String(error)})`);
      }
      discard(root);
      // The first result may hold a generator, such as that of `map()`, which has been used up in part.
      return host.render();
    }
  };
  return unwrap;
}
