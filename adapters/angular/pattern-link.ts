import type { PatternValidator } from '@angular/forms';

/**
 * Has an element and Angular's validator agree on a `RegExp`. The validator writes its text to the `pattern`
 * attribute, which a form of native fields ignores. An element does not, and would take the slashes for characters.
 */
export class PatternLink {
  readonly #element: Element;
  readonly #validator: PatternValidator;
  #given?: string | RegExp;

  constructor(element: Element, validator: PatternValidator) {
    this.#element = element;
    this.#validator = validator;
  }

  /** Gives the element the expression itself. Call it after the validator has written the attribute. */
  correct(): void {
    const { pattern } = this.#validator;
    if (pattern === this.#given) return;
    this.#given = pattern;
    if (!(pattern instanceof RegExp)) return;
    // A server has only the attribute, so its HTML goes without.
    if (this.#element.ownerDocument.defaultView?.customElements)
      Reflect.set(this.#element, 'pattern', pattern);
    else this.#element.removeAttribute('pattern');
  }

  /** The validator tests a global expression from where its last match ended, and so would fail every other time. */
  rewind(): void {
    const { pattern } = this.#validator;
    if (pattern instanceof RegExp) pattern.lastIndex = 0;
  }
}
