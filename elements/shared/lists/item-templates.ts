import { noChange, type LitElement, type ReactiveController } from 'lit';
import { boundItem } from '../../../src/element/directives/bound-item.js';
import { mutationObserver } from '../../../src/element/hydration/mutation-observer.js';
import { onServer } from '../../../src/element/hydration/on-server.js';
import { serverRootOf } from '../../../src/element/hydration/server-root.js';
import { itemBinders, ON_BOUND, type BindItem, type ItemBinder } from '../../../src/model/item-binding.js';
import { reportUnhandled } from '../../../src/signals/errors.js';
import { RENDERERS, type Renderers, type RenderItem, type WithRenderers } from './renderers.js';
import { servedContent } from './served-content.js';

const ANY_CHANGE = { attributes: true, characterData: true, childList: true, subtree: true };

/** React and other code that builds a template node by node give it children, where the parser gives it content. */
function markupOf(template: HTMLTemplateElement): NodeList {
  return (template.content.hasChildNodes() ? template.content : template).childNodes;
}

/** Follows the `<template>` children of a list, and turns each into a function that draws an item. */
export class ItemTemplates implements ReactiveController {
  /** Settles when the binding engine has been fetched, if it is being. */
  loading?: Promise<void>;
  readonly #host: LitElement & WithRenderers;
  #renderers?: Renderers;
  #observer?: MutationObserver;
  #templates = new Map<string, HTMLTemplateElement>();
  /** Each template as `#binder` has prepared it. One that is edited is taken out. */
  readonly #prepared = new Map<Node, BindItem>();
  #binder?: ItemBinder;
  #hasFailed = false;
  #isStale = true;
  #isServed = false;

  constructor(host: LitElement) {
    this.#host = host;
    host.addController(this);
    Object.defineProperty(host, ON_BOUND, { value: () => this.#templates.size && this.#invalidate() });
  }

  /** The `slot` of each template, which is empty for one that has none. */
  get names(): string[] {
    return [...this.#templates.keys(), ...(this.#renderers?.keys() ?? [])];
  }

  /** For `willUpdate`. Says whether the rows have to be drawn again, with what `rendererFor` gives now. */
  refresh(): boolean {
    this.#noteChanges(this.#observer?.takeRecords() ?? []);
    if (!this.#host.hasUpdated) this.#isServed = !onServer(this.#host) && !!serverRootOf(this.#host);
    const hasNewRenderers = this.#renderers !== this.#host[RENDERERS];
    this.#renderers = this.#host[RENDERERS];
    if (!this.#isStale) return hasNewRenderers;
    this.#isStale = false;
    const hadAny = this.#templates.size > 0;
    this.#findTemplates();
    if (this.#templates.size) this.#chooseBinder();
    return hasNewRenderers || hadAny || this.#templates.size > 0;
  }

  /** The function that draws an item with the template of this name, if there is one that may be bound. */
  rendererFor(name: string): RenderItem | undefined {
    if (this.#renderers?.has(name)) return this.#renderers.get(name);
    const template = this.#templates.get(name);
    if (!template || !this.#mayBind(template)) return undefined;
    if (!this.#binder) {
      if (this.#hasFailed) return undefined;
      this.loading ??= this.#fetchEngine();
      return () => noChange;
    }
    const bind = this.#prepared.get(template) ?? this.#binder.prepare(markupOf(template));
    this.#prepared.set(template, bind);
    return (item, index) => boundItem(bind, item, index);
  }

  /** Readies what a function or a template has drawn for an item to take the place of what a server drew. */
  readonly show = (content: unknown): unknown => (this.#isServed ? servedContent(content) : content);

  hostConnected(): void {
    // The engine is asked for again, and the list may have moved into or out of markup that was made from data.
    this.#hasFailed = false;
    if (this.#templates.size) this.#invalidate();
  }

  #mayBind(template: Element): boolean {
    const binders = [...itemBinders()];
    if (binders.some((binder) => binder.isData(template))) return false;
    return !!this.#binder?.contextOf(this.#host) || binders.every((binder) => binder.startsAlone());
  }

  #invalidate(): void {
    this.#isStale = true;
    this.#host.requestUpdate();
  }

  #noteChanges(records: MutationRecord[]): void {
    for (const { target, addedNodes, removedNodes } of records) {
      if (target !== this.#host) this.#prepared.clear();
      else if (![...addedNodes, ...removedNodes].some((node) => node.nodeName === 'TEMPLATE')) continue;
      this.#isStale = true;
    }
  }

  #findTemplates(): void {
    const host = this.#host;
    // Binding takes a DOM, so a server draws the items as plain text.
    if (onServer(host)) return;
    this.#observer ??= mutationObserver((records) => {
      this.#noteChanges(records);
      if (this.#isStale) host.requestUpdate();
    });
    this.#observer.disconnect();
    this.#observer.observe(host, { childList: true });
    this.#templates = new Map();
    for (const template of host.querySelectorAll<HTMLTemplateElement>(':scope > template')) {
      if (!this.#templates.has(template.slot)) this.#templates.set(template.slot, template);
      this.#observer.observe(template, ANY_CHANGE);
      this.#observer.observe(template.content, ANY_CHANGE);
    }
    const current = new Set<Node>(this.#templates.values());
    for (const template of this.#prepared.keys()) if (!current.has(template)) this.#prepared.delete(template);
  }

  /** The engine that has bound the list knows its context and the page's own bindings. Until then any will do. */
  #chooseBinder(): void {
    const binders = [...itemBinders()];
    const binder = binders.find((each) => each.contextOf(this.#host)) ?? this.#binder ?? binders[0];
    if (binder !== this.#binder) this.#prepared.clear();
    this.#binder = binder;
  }

  async #fetchEngine(): Promise<void> {
    try {
      const { itemBinder } = await import('../../../src/bindings/apply-bindings.js');
      itemBinders().add(itemBinder);
    } catch (cause) {
      this.#hasFailed = true;
      const problem = `could not load the binding engine for its template (${String(cause)})`;
      reportUnhandled(new Error(`<${this.#host.localName}> ${problem}; showing plain text.`, { cause }));
    }
    this.loading = undefined;
    this.#invalidate();
  }
}
