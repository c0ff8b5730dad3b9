// The small members of nodes that one simulator or the other lacks.
import { define, supply } from './patch.js';

const ARIA_NAMES = `Atomic AutoComplete Busy Checked ColCount ColIndex ColSpan Current Description Disabled Expanded
  HasPopup Hidden Invalid KeyShortcuts Label Level Live Modal MultiLine MultiSelectable Orientation Placeholder PosInSet
  Pressed ReadOnly Required RoleDescription RowCount RowIndex RowSpan Selected SetSize Sort ValueMax ValueMin ValueNow
  ValueText`;

/** The properties of ARIA that hold text, which elements and their internals both have. */
export const ARIA_PROPERTIES = ['role', ...ARIA_NAMES.split(/\s+/).map((name) => `aria${name}`)];

function reflectText(prototype: Element, name: string, absent: string | null): void {
  // happy-dom has a `role`, but gives '' for none.
  if (Reflect.get(document.createElement('button'), name) === absent) return;
  const attribute = name.replace(/^aria/, 'aria-').toLowerCase();
  define(prototype, name, {
    get(this: Element): string | null {
      return this.getAttribute(attribute) ?? absent;
    },
    set(this: Element, value: string | null | undefined): void {
      if (value == null) this.removeAttribute(attribute);
      else this.setAttribute(attribute, value);
    },
  });
}

function reflectBoolean(prototype: Element, name: string): void {
  if (name in prototype) return;
  define(prototype, name, {
    get(this: Element): boolean {
      return this.hasAttribute(name);
    },
    set(this: Element, value: unknown): void {
      this.toggleAttribute(name, !!value);
    },
  });
}

/** A token list is made only for a class, so this is that of a spare element, whose changes are copied back. */
function partsOf(element: Element): DOMTokenList {
  const spare = document.createElement('div');
  return new Proxy(spare.classList, {
    get(list, key): unknown {
      spare.className = element.getAttribute('part') ?? '';
      const member: unknown = Reflect.get(list, key);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]): unknown => {
        const before = spare.className;
        const result: unknown = member.apply(list, args);
        if (spare.className !== before) element.setAttribute('part', spare.className);
        return result;
      };
    },
  });
}

/** The elements take built-in methods from a prototype. The window of Jest 29 has this one only as its own. */
function completeWindowPrototype(): void {
  const prototype = Object.getPrototypeOf(window) as Window;
  if (prototype === Object.prototype) return;
  supply(prototype, { addEventListener: window.addEventListener.bind(window) });
}

export function installMembers(): void {
  for (const name of ARIA_PROPERTIES) reflectText(Element.prototype, name, null);
  reflectText(HTMLElement.prototype, 'popover', null);
  for (const name of ['autofocus', 'inert']) reflectBoolean(HTMLElement.prototype, name);
  for (const name of ['formAction', 'formEnctype', 'formMethod', 'formTarget'])
    if (!(name in HTMLButtonElement.prototype)) reflectText(HTMLButtonElement.prototype, name, '');

  supply(Element.prototype, {
    get part(): DOMTokenList {
      return partsOf(this as Element);
    },
    set part(names: string) {
      (this as Element).setAttribute('part', names);
    },
  });
  supply(HTMLElement.prototype, {
    get innerText(): string {
      return (this as HTMLElement).textContent;
    },
    set innerText(text: string) {
      (this as HTMLElement).textContent = text;
    },
  });
  supply(HTMLInputElement.prototype, { showPicker(): void {} });
  completeWindowPrototype();
}
