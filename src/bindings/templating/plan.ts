import { notifyBindingEvent } from '../apply/completion.js';
import { orderBindings, runHandlers, type OrderedBinding } from '../apply/run-handlers.js';
import { bindChildren, bindTree, OPAQUE } from '../apply/walk.js';
import type { BindingContext } from '../core/context.js';
import { reportFault } from '../core/faults.js';
import { allowedBindings, isBuiltIn } from '../core/handler.js';
import { handlerFor } from '../core/hooks.js';
import { isCustom } from '../dom/custom-elements.js';
import { SHOW_ELEMENTS_AND_COMMENTS } from '../dom/disposal.js';
import { stateOf } from '../dom/node-state.js';
import { childNodes, endOf, hoistListComments, isBlockStart } from '../dom/virtual-elements.js';
import type { ParsedBindings } from '../parsing/parse-bindings.js';
import { componentNameOf, parseWith, type BindingProvider } from '../parsing/provider.js';

/** What to do for one node of each copy. */
interface Step {
  node: Node;
  /** Its place among the elements and comments of the copy. */
  index: number;
  /** How many of the steps that follow are for nodes inside it. */
  descendantSteps: number;
  /** With neither of these, the node only needs its context. */
  parsed?: ParsedBindings;
  ordered?: OrderedBinding[];
  /** Whether the node with its content, or its content alone, cannot be planned and is walked in each copy. */
  walks?: 'all' | 'content';
  /** The node's content, where its binding uses that as a template. */
  template?: object;
}

/** Where the bindings of a template are, found once so that no copy has to be searched or parsed. */
export class Plan {
  /** What to copy. A lone element is quicker to copy and to insert without a fragment around it. */
  readonly root: Node;
  /** Whether one of its bindings has a handler that is not built in. */
  hasForeignHandlers = false;
  readonly #steps: Step[] = [];
  /** The handler that each key had, if any, when the plan was made. */
  readonly #handlers: [key: string, handler: unknown][] = [];
  readonly #provider: BindingProvider;
  #walker?: TreeWalker;
  readonly #toTemplate: (nodes: Node[]) => object;

  /** Takes the content of nested templates out of `content`. */
  constructor(content: DocumentFragment, provider: BindingProvider, toTemplate: (nodes: Node[]) => object) {
    this.#provider = provider;
    this.#toTemplate = toTemplate;
    this.#addContent(content);
    this.root = (content.childNodes.length === 1 && content.firstElementChild) || content;
    const walker = document.createTreeWalker(this.root, SHOW_ELEMENTS_AND_COMMENTS);
    let index = 0;
    for (const step of this.#steps) {
      while (walker.currentNode !== step.node && walker.nextNode()) index++;
      step.index = index;
    }
  }

  /** False once a handler that it names has been added or replaced. */
  get isCurrent(): boolean {
    return this.#handlers.every(([key, handler]) => handlerFor(key) === handler);
  }

  /** The nodes of `copy` that have a step. Call it before anything can have changed the copy. */
  locate(copy: Node): Node[] {
    // One walker serves every copy. It cannot leave this one, which is in no tree yet.
    this.#walker ??= document.createTreeWalker(document, SHOW_ELEMENTS_AND_COMMENTS);
    const walker = this.#walker;
    let index = 0;
    walker.currentNode = copy;
    let node = copy;
    const nodes = this.#steps.map((step) => {
      for (; index < step.index; index++) node = walker.nextNode() as Node;
      return node;
    });
    walker.currentNode = document;
    return nodes;
  }

  /** Binds the nodes that `locate` found, running the steps from `start` up to `end`. */
  bind(nodes: Node[], context: BindingContext, start = 0, end = nodes.length): void {
    for (let i = start; i < end; i += this.#steps[i].descendantSteps + 1) {
      const { parsed, ordered, walks, template, descendantSteps } = this.#steps[i];
      const node = nodes[i];
      try {
        if (walks === 'all') {
          bindTree(node, context);
          continue;
        }
        const state = stateOf(node);
        state.bound = true;
        state.context = context;
        if (template) state.template = template;
        const content =
          parsed && ordered
            ? runHandlers(node, context, parsed.accessors(context, node), ordered, parsed)
            : context;
        if (!content) continue;
        if (walks) {
          bindChildren(node, content);
        } else {
          this.bind(nodes, content, i + 1, i + 1 + descendantSteps);
          notifyBindingEvent(node, 'childrenComplete');
        }
      } catch (error) {
        reportFault(error);
      }
    }
  }

  #addContent(container: Node): void {
    const end = endOf(container);
    let node = end ? container.nextSibling : container.firstChild;
    for (; node && node !== end; node = (endOf(node) ?? node).nextSibling) {
      if (node.nodeType === Node.ELEMENT_NODE || isBlockStart(node)) this.#add(node);
    }
  }

  #add(node: Node): void {
    const step: Step = { node, index: 0, descendantSteps: 0 };
    const count = this.#steps.push(step);
    const { localName = '' } = node as Partial<Element>;
    hoistListComments(node);
    // A custom element may be registered at any time, and may have changed its content by the time it is bound.
    if (isCustom(node) || node instanceof HTMLUnknownElement || componentNameOf(node)) step.walks = 'all';
    else this.#analyse(step);
    if (step.walks || OPAQUE.test(localName)) return;
    this.#addContent(node);
    step.descendantSteps = this.#steps.length - count;
  }

  #analyse(step: Step): void {
    const { node } = step;
    const text = this.#provider.getBindingsString(node);
    if (!text) return;
    try {
      step.parsed = parseWith(this.#provider, text, node);
      const keys = step.parsed.entries.map(({ key }) => key);
      step.ordered = orderBindings(keys);
      for (const key of keys) {
        if (!this.#handlers.some(([known]) => known === key)) this.#handlers.push([key, handlerFor(key)]);
      }
    } catch {
      // Each copy then fails by itself, and the rest of it is still bound.
      step.walks = 'all';
      return;
    }
    const { ordered } = step;
    const allBuiltIn = ordered.every(({ handler }) => isBuiltIn(handler));
    this.hasForeignHandlers ||= !allBuiltIn;
    if (allBuiltIn && ordered.some(({ handler }) => handler.keepsTemplate)) {
      const nodes = childNodes(node);
      step.template = this.#toTemplate(nodes);
      for (const child of nodes) child.remove();
    } else if (!allBuiltIn || ordered.some(({ key }) => allowedBindings[key])) {
      // Such a handler may read, change or bind the content, which has to reach it as it was written.
      step.walks = OPAQUE.test(node.nodeName.toLowerCase()) ? 'all' : 'content';
    }
  }
}
