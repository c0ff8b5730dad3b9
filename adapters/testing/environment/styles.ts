import { shadowHost } from '../../../src/element/shadow-host.js';
import { define, setGlobal, supply, supplyGlobals } from './patch.js';

function escapeIdentifier(text: string): string {
  return text
    .replace(/[^\w\u0080-\uffff-]/g, '\\$&')
    .replace(/^(-?)(\d)/, (_, dash: string, digit: string) => `${dash}\\3${digit} `);
}

/** jsdom drops a value that it does not accept. */
function supports(property: string, value = ''): boolean {
  const { style } = document.createElement('div');
  style.setProperty(property, value);
  return !!style.getPropertyValue(property);
}

/**
 * A list that has no effect. It is kept off `Document.prototype`, where Lit looks for it, so that Lit goes on writing
 * `<style>` elements whether it is imported before this or after.
 */
function supplyAdoptedSheets(owner: object): void {
  if ('adoptedStyleSheets' in owner) return;
  define(owner, 'adoptedStyleSheets', {
    get(this: DocumentOrShadowRoot): CSSStyleSheet[] {
      this.adoptedStyleSheets = [];
      return this.adoptedStyleSheets;
    },
    set(this: DocumentOrShadowRoot, value: CSSStyleSheet[]): void {
      Object.defineProperty(this, 'adoptedStyleSheets', { value, writable: true, configurable: true });
    },
  });
}

/** Whether `element` is hidden only because happy-dom has it inherit from a host, and not from the slot that shows it. */
function inheritsPastSlot(element: Element): boolean {
  let slotted: Element | null = element;
  while (slotted && !slotted.assignedSlot) slotted = slotted.parentElement;
  if (!slotted?.assignedSlot || !slotted.parentElement) return false;
  const isHidden = (each: Element): boolean => getComputedStyle(each).visibility === 'hidden';
  return isHidden(slotted.parentElement) && !isHidden(slotted.assignedSlot);
}

/** happy-dom also gives a modal's `:host` rule to the toasts that have moved into its dialog. */
function isInOpenPopover(element: Element): boolean {
  return !!shadowHost(element.getRootNode()) && !!element.closest(':popover-open');
}

function asVisible(style: CSSStyleDeclaration): CSSStyleDeclaration {
  return new Proxy(style, {
    get(target, key): unknown {
      const member: unknown = key === 'visibility' ? 'visible' : Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
}

function installComputedStyles(): void {
  const original = getComputedStyle;
  const absent = document.createElement('div').style;
  absent.display = 'none';
  setGlobal('getComputedStyle', (element: Element, pseudo?: string | null) => {
    // Neither simulator has pseudo-elements: jsdom complains on the console, and happy-dom ignores the argument.
    if (pseudo) return absent;
    const style = original(element);
    const isMistaken =
      style.visibility === 'hidden' && (inheritsPastSlot(element) || isInOpenPopover(element));
    return isMistaken ? asVisible(style) : style;
  });
}

export function installStyles(): void {
  installComputedStyles();
  supplyGlobals({ CSS: {} });
  supply(CSS, { escape: escapeIdentifier, supports });
  supplyAdoptedSheets(document);
  supplyAdoptedSheets(ShadowRoot.prototype);
  supply(CSSStyleSheet.prototype, {
    replaceSync(text: string): void {
      // jsdom parses a whole sheet only for a `<style>` in the document.
      const style = Object.assign(document.createElement('style'), { textContent: text });
      document.head.append(style);
      const rules = [...(style.sheet?.cssRules ?? [])];
      style.remove();
      while (this.cssRules.length) this.deleteRule(0);
      for (const { cssText } of rules) this.insertRule(cssText, this.cssRules.length);
    },
    replace(text: string): Promise<CSSStyleSheet> {
      this.replaceSync(text);
      return Promise.resolve(this);
    },
  });
}
