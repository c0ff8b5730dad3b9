import { escapeHtml } from '@lit-labs/ssr/lib/util/escape-html.js';
import { directive } from 'lit/directive.js';
import { UnsafeHTMLDirective } from 'lit/directives/unsafe-html.js';
import { sanitizedValue } from './field-value.js';

/** The markup has no parts, so hydration passes over it, and a browser can give the same part the node itself. */
class FieldMarkup extends UnsafeHTMLDirective {
  override render(field: unknown): ReturnType<UnsafeHTMLDirective['render']> {
    return super.render((field as FieldStandIn).outerHTML);
  }
}

const fieldMarkup = /* @__PURE__ */ directive(FieldMarkup);

/** What a control has on a server in place of its `<input>` or `<textarea>`. Nobody edits it, and it is never invalid. */
export class FieldStandIn {
  readonly validity = {};
  readonly validationMessage = '';
  readonly selectionStart = null;
  readonly selectionEnd = null;
  readonly #host: Element;
  readonly #attributes = new Map<string, string>();
  #text = '';

  constructor(
    host: Element,
    readonly localName: string,
  ) {
    this.#host = host;
    // This makes the stand-in a directive's result, which a template takes where a browser's takes the node.
    Object.assign(this, fieldMarkup(this));
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  set id(id: string) {
    this.setAttribute('id', id);
  }

  get type(): string {
    return this.getAttribute('type') ?? 'text';
  }

  get value(): string {
    return sanitizedValue(this, this.#text);
  }

  set value(text: string) {
    this.#text = text;
  }

  get valueAsNumber(): number {
    return Number(this.value);
  }

  get outerHTML(): string {
    const written = [...this.#attributes].map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('');
    // The parser drops a line break that follows the start tag, so the text's own first one needs another before it.
    if (this.localName === 'textarea') return `<textarea${written}>\n${escapeHtml(this.value)}</textarea>`;
    // A password goes into the page only if the page has it already.
    const isSecret = this.type === 'password' && this.#text !== this.#host.getAttribute('value');
    const value = isSecret ? '' : this.value;
    return `<input${written}${value && ` value="${escapeHtml(value)}"`}>`;
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name) ?? null;
  }

  setAttribute(name: string, value: string): void {
    this.#attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.#attributes.delete(name);
  }

  toggleAttribute(name: string, present: boolean): void {
    if (present) this.setAttribute(name, '');
    else this.removeAttribute(name);
  }

  addEventListener(): void {}

  removeEventListener(): void {}
}
