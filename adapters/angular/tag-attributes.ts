import { HostAttributeToken, inject } from '@angular/core';

/** The text of an attribute that the template spells out. One that a server has added has none. */
function staticText(element: Element, name: string): string | null {
  return element.hasAttribute(name) ? inject(new HostAttributeToken(name), { optional: true }) : null;
}

/** The attributes of the element that a directive is on. Make it in the directive's injection context. */
export class TagAttributes {
  readonly #element: Element;
  /** The attribute of each property that has one. */
  readonly #names: Map<string, string>;
  /** By property, the text of the static attributes that Angular has yet to repeat as inputs. */
  readonly #unrepeated = new Map<string, string>();

  constructor(element: Element, names: Readonly<Record<string, string>>) {
    this.#element = element;
    this.#names = new Map(Object.entries(names));
    for (const [property, attribute] of this.#names) {
      const text = staticText(element, attribute) ?? staticText(element, property);
      if (text === null) continue;
      this.#unrepeated.set(property, text);
      // A template may write `stepSize="2"`, which the element reads only as `step-size`.
      if (staticText(element, attribute) === null && attribute !== property.toLowerCase())
        element.setAttribute(attribute, text);
    }
  }

  /** Whether an input only repeats an attribute, which the element has read itself. */
  isRepeatedBy(property: string, value: unknown): boolean {
    const text = this.#unrepeated.get(property);
    return this.#unrepeated.delete(property) && value === text;
  }

  /** Spells a property's value as its attribute. Lists, objects and functions are left for the browser. */
  write(property: string, value: unknown): void {
    const attribute = this.#names.get(property);
    if (!attribute) return;
    if (value === true) this.#element.setAttribute(attribute, '');
    else if (typeof value === 'string' || typeof value === 'number')
      this.#element.setAttribute(attribute, String(value));
    else this.#element.removeAttribute(attribute);
  }
}
