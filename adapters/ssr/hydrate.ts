import { hydrate } from '@lit-labs/ssr-client';
import { noChange, type ChildPart, type LitElement, type RootPart } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import { discard } from '../../src/element/hydration/server-root.js';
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

/** Returns what is left for Lit to render. */
function hydrateOrDiscard(element: LitElement, root: ShadowRoot, value: unknown): unknown {
  let rootPart!: RootPart;
  const found = (part: ChildPart): void => {
    rootPart = part as RootPart;
  };
  try {
    hydrate(withPart(value, found), root, element.renderOptions);
  } catch (error) {
    if (DEV_MODE) {
      const message = `is rendered again, because its template is not the one that the server rendered.`;
      warn(element.localName, `${message} Give it the same data on both sides.`, ` (${String(error)})`);
    }
    rootPart?.setConnected(false);
    discard(root);
    return value;
  }
  correct(rootPart);
  return noChange;
}

/** `LitElement` has no hook between `render()` and the commit of its result, so that method is wrapped for one call. */
export function hydrateNextRender(element: LitElement, root: ShadowRoot): void {
  const host = element as unknown as { render(): unknown };
  const own = Object.getOwnPropertyDescriptor(host, 'render');
  host.render = (): unknown => {
    if (own) Object.defineProperty(host, 'render', own);
    else Reflect.deleteProperty(host, 'render');
    return hydrateOrDiscard(element, root, host.render());
  };
}
