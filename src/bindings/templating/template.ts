import { notifyBindingEvent } from '../apply/completion.js';
import { bindBetween } from '../apply/walk.js';
import { SLOTS } from '../core/context-keys.js';
import type { BindingContext } from '../core/context.js';
import { hooks } from '../core/hooks.js';
import { isCustom, upgradedFor } from '../dom/custom-elements.js';
import { SHOW_ELEMENTS_AND_COMMENTS } from '../dom/disposal.js';
import { inertDocument } from '../dom/markup.js';
import { peekState } from '../dom/node-state.js';
import { childNodes, endOf, parentFor } from '../dom/virtual-elements.js';
import { bindingProvider, isStandard } from '../parsing/provider.js';
import { copyAsWritten } from './authored.js';
import { bindContent } from './bind-content.js';
import { Plan } from './plan.js';
import { mayHaveRendered, watchRendering } from './self-rendered.js';

/** The copies, in any template, of elements that may hold their own output. */
const selfRenderedCopies = /* @__PURE__ */ new WeakSet<Node>();

function customElementsIn(fragment: DocumentFragment): Element[] {
  return [...fragment.querySelectorAll('*')].filter(isCustom);
}

/** Tells the component whose template `nodes` are from of its slots among them, if it has to fill those itself. */
export function announceSlots(nodes: ChildNode[], context: BindingContext): void {
  const listener = context[SLOTS];
  listener?.(
    nodes
      .flatMap((node) => [node, ...((node as Partial<Element>).querySelectorAll?.('slot') ?? [])])
      .filter((node): node is HTMLSlotElement => node.nodeName === 'SLOT')
      .filter((slot) => peekState(slot)?.context?.[SLOTS] === listener),
  );
}

/** Markup that is kept to be stamped out many times. */
export class Template {
  readonly #content = inertDocument().createDocumentFragment();
  #hasCustomElements = false;
  #hasSelfRendered = false;
  #hasSlots = false;
  #plan?: Plan;

  constructor(nodes: Iterable<Node>) {
    const note = (original: Node, copy: Node): void => {
      if (copy.nodeName === 'SLOT') this.#hasSlots = true;
      if (!isCustom(copy)) return;
      this.#hasCustomElements = true;
      if (selfRenderedCopies.has(original) || mayHaveRendered(original)) {
        selfRenderedCopies.add(copy);
        this.#hasSelfRendered = true;
      }
    };
    for (const node of nodes) this.#content.append(copyAsWritten(node, note));
  }

  /** The content of an element or a block, as a template. It says whether that content is still in place. */
  static of(container: Node): { template: Template; inPlace: boolean } {
    const prepared = peekState(container)?.template;
    if (prepared instanceof Template) return { template: prepared, inPlace: false };
    return { template: new Template(childNodes(container)), inPlace: true };
  }

  has(selector: string): boolean {
    return !!this.#content.querySelector(selector);
  }

  /** Whether one of its bindings or params has text that matches. */
  mentions(pattern: RegExp): boolean {
    const walker = document.createTreeWalker(this.#content, SHOW_ELEMENTS_AND_COMMENTS);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const parts = (node as Partial<Element>).attributes ?? [node];
      if ([...parts].some(({ nodeValue }) => pattern.test(nodeValue ?? ''))) return true;
    }
    return false;
  }

  /** Puts a copy into `parent`, without binding it. */
  stamp(parent: Node, before: Node | null): void {
    const copy = this.#copy(this.#content);
    const cleanUps = this.#hasSelfRendered ? this.#watchSelfRendered(copy) : undefined;
    this.#insert(copy, parent, before);
    cleanUps?.forEach((cleanUp) => cleanUp());
  }

  /** Returns the functions that remove duplicated output from `copy`, to be called once it is connected. */
  #watchSelfRendered(copy: DocumentFragment): (() => void)[] {
    const originals = customElementsIn(this.#content);
    return customElementsIn(copy)
      .filter((_, index) => selfRenderedCopies.has(originals[index]))
      .map(watchRendering);
  }

  /** Puts a copy into `parent`, binds it, and returns its top-level nodes. */
  render(parent: Node, before: Node | null, context: BindingContext): ChildNode[] {
    return this.#render(parent, before, context, hooks.replaced?.bindRendered);
  }

  /** Makes a bound copy the content of an empty element or block, and announces that. */
  fill(container: Node, context: BindingContext): void {
    if (hooks.replaced?.applyBindingsToDescendants) {
      this.stamp(parentFor(container), endOf(container));
      bindContent(container, context);
      if (this.#hasSlots) announceSlots(childNodes(container), context);
    } else {
      this.#render(parentFor(container), endOf(container), context);
      notifyBindingEvent(container, 'childrenComplete');
    }
  }

  /** The plan that copies can be bound by, unless each has to be walked. */
  #currentPlan(): Plan | undefined {
    const provider = bindingProvider.instance;
    if (!isStandard(provider) || provider.preprocessNode || this.#hasSelfRendered) return undefined;
    if (!this.#plan?.isCurrent) {
      const content = this.#content.cloneNode(true) as DocumentFragment;
      this.#plan = new Plan(content, provider, (nodes) => new Template(nodes));
    }
    // The handlers of Knockout code rewrite, read and add their siblings.
    return this.#plan.hasForeignHandlers && hooks.replaced ? undefined : this.#plan;
  }

  #render(
    parent: Node,
    before: Node | null,
    context: BindingContext,
    bind?: typeof bindBetween,
  ): ChildNode[] {
    const previous = before ? before.previousSibling : parent.lastChild;
    const plan = bind ? undefined : this.#currentPlan();
    if (plan) {
      const copy = this.#copy(plan.root);
      const nodes = plan.locate(copy);
      this.#insert(copy, parent, before);
      plan.bind(nodes, context);
    } else {
      this.stamp(parent, before);
      (bind ?? bindBetween)(parent, previous, before, context);
    }
    let node = previous ? previous.nextSibling : parent.firstChild;
    // Most rows are a single node, and a literal makes an array with no spare room.
    if (node && node !== before && node.nextSibling === before && !this.#hasSlots) return [node];
    const nodes: ChildNode[] = [];
    for (; node && node !== before; node = node.nextSibling) nodes.push(node);
    if (this.#hasSlots) announceSlots(nodes, context);
    return nodes;
  }

  #insert(copy: Node, parent: Node, before: Node | null): void {
    parent.insertBefore(this.#hasCustomElements ? upgradedFor(parent, copy) : copy, before);
  }

  /** Custom elements stay inert until they are inserted, so they cannot change the copy before it is read. */
  #copy<T extends Node>(content: T): T {
    return this.#hasCustomElements ? (content.cloneNode(true) as T) : document.importNode(content, true);
  }
}
