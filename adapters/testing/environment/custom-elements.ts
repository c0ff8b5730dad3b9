// Where happy-dom makes custom elements in another way than a browser.
import { replayAttributes, type ElementClass } from '../../../src/registry/tags/construct.js';
import { define, hiddenKey } from './patch.js';

/**
 * It keeps the window of a custom element on the class that was defined. A component's element is given another
 * prototype, and would be left without one.
 */
function keepWindow(key: symbol): void {
  define(HTMLElement.prototype, key, {
    get(this: HTMLElement): unknown {
      return (this.ownerDocument as Document | undefined) && Reflect.get(this.ownerDocument, key);
    },
    set(this: HTMLElement, value: unknown): void {
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    },
  });
}

/** Its `innerHTML` connects an element before that has its children, so markup with custom tags is parsed aside. */
function parseBeforeConnecting(): void {
  const original = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML');
  define(Element.prototype, 'innerHTML', {
    ...original,
    set(this: Element, markup: string): void {
      if (!this.isConnected || !/<[a-z]\w*-/i.test(markup) || this.matches('html, svg, svg *')) {
        original?.set?.call(this, markup);
        return;
      }
      const spare = document.createElement(this.localName.includes('-') ? 'div' : this.localName);
      original?.set?.call(spare, markup);
      this.replaceChildren(...spare.childNodes);
    },
  });
}

/** It upgrades an element that was made before its definition, but does not tell it of its attributes. */
function replayOnUpgrade(): void {
  const key = hiddenKey(HTMLElement.prototype, 'onCustomElementConnected');
  if (!key) return;
  const upgrade = Reflect.get(HTMLElement.prototype, key) as () => void;
  define(HTMLElement.prototype, key, {
    value(this: HTMLElement): void {
      const before = this.constructor;
      upgrade.call(this);
      if (this.constructor !== before)
        replayAttributes(this, (this.constructor as ElementClass).observedAttributes ?? []);
    },
  });
}

export function installCustomElements(): void {
  const windowKey = hiddenKey(document.createElement('div'), 'window');
  if (!windowKey) return;
  keepWindow(windowKey);
  parseBeforeConnecting();
  replayOnUpgrade();
}
