import { sameContent } from '../shared/arrays.js';
import { writeAttribute } from './assign-properties.js';

/** The `defaultValue` or `defaultChecked` of an element: what it starts with, and what a form's reset goes back to. */
export class Default {
  readonly #element: Element;
  readonly #name: 'value' | 'checked';
  #given: unknown;
  #wasEverGiven = false;
  /** What the property made of the default. */
  #taken: unknown;

  constructor(element: Element, name: 'value' | 'checked') {
    this.#element = element;
    this.#name = name;
    this.#taken = this.#current;
  }

  /** While the property has not changed, this is its very value, so that the two can be compared. */
  get value(): unknown {
    const current = this.#current;
    return sameContent(current, this.#taken) ? current : this.#taken;
  }

  /** As in a native field, a new default shows at once, unless the value has been changed. */
  set value(given: unknown) {
    if (sameContent(given, this.#given)) return;
    const shows = sameContent(this.#current, this.#taken);
    this.#given = given;
    if (shows) this.restore();
  }

  restore(): void {
    const given = this.#given;
    this.#wasEverGiven ||= given !== undefined;
    if (this.#wasEverGiven) {
      if (this.#name === 'checked') this.#element.toggleAttribute('checked', !!given);
      else writeAttribute(this.#element, 'value', given);
      Reflect.set(this.#element, this.#name, given);
    }
    this.#taken = this.#current;
  }

  get #current(): unknown {
    return Reflect.get(this.#element, this.#name);
  }
}
