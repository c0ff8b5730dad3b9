import { copyAsWritten } from './dom/authored.js';
import { inertDocument } from './dom/markup.js';

/** Markup that is kept to be stamped out many times. */
export class Template {
  readonly #content = inertDocument().createDocumentFragment();

  constructor(nodes: Iterable<Node>) {
    for (const node of nodes) this.#content.append(copyAsWritten(node));
  }

  has(selector: string): boolean {
    return !!this.#content.querySelector(selector);
  }

  stamp(): DocumentFragment {
    return document.importNode(this.#content, true);
  }
}
