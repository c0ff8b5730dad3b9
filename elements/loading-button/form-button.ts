import type { ReactiveElement } from 'lit';
import { takeEarlyValues } from '../../src/element/early-values.js';
import { KnockonElement } from '../../src/element/knockon-element.js';
import { defaultAction } from '../../src/element/default-action.js';
import { pressesDefaultButton, standInFor } from './submission.js';

const REFLECTED = ['formAction', 'formEnctype', 'formMethod', 'formNoValidate', 'formTarget'] as const;

/** What a native button has for belonging to a form: the `form…` properties, and being pressed by Enter in a field. */
export abstract class FormButton extends KnockonElement {
  static formAssociated = true;

  abstract disabled: boolean;

  /** The native button that submits for it, for a framework that heeds only a submitter of its own. @internal */
  declare submitter?: HTMLButtonElement;

  #root?: Node;

  constructor() {
    super();
    takeEarlyValues(this, REFLECTED);
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `<label>` elements that point at it. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** The URL that it submits to, in place of the form's `action`. */
  get formAction(): string {
    return standInFor(this).formAction;
  }

  set formAction(url: string) {
    this.#reflect('formaction', url);
  }

  /** The encoding that it submits with, in place of the form's `enctype`. */
  get formEnctype(): string {
    return standInFor(this).formEnctype;
  }

  set formEnctype(encoding: string) {
    this.#reflect('formenctype', encoding);
  }

  /** The method that it submits with, in place of the form's `method`. */
  get formMethod(): string {
    return standInFor(this).formMethod;
  }

  set formMethod(method: string) {
    this.#reflect('formmethod', method);
  }

  /** Whether it submits the form without validating it. */
  get formNoValidate(): boolean {
    return this.hasAttribute('formnovalidate');
  }

  set formNoValidate(skip: boolean) {
    this.toggleAttribute('formnovalidate', !!skip);
  }

  /** Where the response is shown, in place of the form's `target`. */
  get formTarget(): string {
    return standInFor(this).formTarget;
  }

  set formTarget(target: string) {
    this.#reflect('formtarget', target);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.formAssociatedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#root?.removeEventListener('keypress', this.#onKeyPress, true);
    this.#root = undefined;
  }

  /** @internal */
  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    super.requestUpdate(...args);
    // The browser reads the attribute, so it cannot wait for Lit to reflect it.
    if (args[0] === 'disabled') this.toggleAttribute('disabled', !!this.disabled);
  }

  /** @internal */
  formAssociatedCallback(): void {
    if (!this.form || !this.isConnected) return;
    // Listen on the root, because the `form` attribute lets fields sit outside their form.
    this.#root = this.getRootNode();
    this.#root.addEventListener('keypress', this.#onKeyPress, true);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** Frameworks assign `undefined` or `null` for a prop that has gone, which must not become the text of a URL. */
  #reflect(attribute: string, value: string | null | undefined): void {
    if (value == null) this.removeAttribute(attribute);
    else this.setAttribute(attribute, value);
  }

  /** Browsers submit on `keypress`, which does not fire for an Enter that ends a composition. */
  readonly #onKeyPress = (event: Event): void => {
    if (!pressesDefaultButton(event as KeyboardEvent, this)) return;
    defaultAction(event, () => {
      event.preventDefault();
      this.click();
    });
  };
}
