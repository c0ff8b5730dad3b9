import { announceBound } from '../../model/item-binding.js';
import { detached } from '../../signals/context.js';
import type { BindingContext } from '../core/context.js';
import { reportFault } from '../core/faults.js';
import type { Accessors } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { isCustom, isDefined } from '../dom/custom-elements.js';
import { stateOf } from '../dom/node-state.js';
import { followTag } from '../dom/tag-changes.js';
import { endOf, hoistListComments, parentFor } from '../dom/virtual-elements.js';
import { askProvider } from '../parsing/find-bindings.js';
import { evaluateParams } from '../parsing/params.js';
import type { ParsedBindings } from '../parsing/parse-bindings.js';
import { bindingProvider, componentNameOf, isStandard, paramsText, parseWith } from '../parsing/provider.js';
import { notifyBindingEvent } from './completion.js';
import { nodeEffect } from './node-effect.js';
import { setProperties } from './properties.js';
import { orderBindings, runHandlers } from './run-handlers.js';

/** Elements whose content is text or a template, and not markup to bind. */
export const OPAQUE = /^(script|textarea|template)$/;

/** Gives `params` to a custom element that is not a registered component, as soon as its tag is defined. */
function bindParams(element: Element, context: BindingContext): void {
  nodeEffect(element, () => {
    if (!isDefined(element)) return;
    const name = componentNameOf(element);
    if (!name) followTag(element.localName);
    const params = evaluateParams(paramsText(element, name ?? ''), context, element);
    const give = hooks.components?.starterFor(element) ?? setProperties;
    detached(() => (name ? hooks.components?.show(element, name, params, context) : give(element, params)));
  });
}

/** The component of another copy of Knockon waits for them even if there are none. */
function takesParams(element: Element): boolean {
  return element.hasAttribute('params') || !!hooks.components?.starterFor(element);
}

/** Applies the bindings in the markup of `node`. Returns the context for its content, if that is to be bound. */
export function bindOwn(node: Node, context: BindingContext): BindingContext | undefined {
  const state = stateOf(node);
  if (state.bound) throw new Error('You cannot apply bindings multiple times to the same element.');
  state.bound = true;
  state.context = context;
  if (isCustom(node)) announceBound(node);
  hoistListComments(node);

  const provider = bindingProvider.instance;
  const isComponent = !!componentNameOf(node);
  let accessors: Accessors | null | undefined;
  let parsed: ParsedBindings | undefined;
  try {
    if (!isStandard(provider)) accessors = askProvider(provider, node, context);
    else {
      const text = provider.getBindingsString(node);
      if (text) parsed = parseWith(provider, text, node);
      accessors = isComponent
        ? provider.getBindingAccessors(node, context)
        : parsed?.accessors(context, node);
    }
    if (!isComponent && isCustom(node) && takesParams(node as Element)) {
      bindParams(node as Element, context);
    }
    return accessors
      ? runHandlers(node, context, accessors, orderBindings(Object.keys(accessors)), parsed)
      : context;
  } catch (error) {
    reportFault(error);
    return undefined;
  }
}

/** Binds `node` and what is in it. */
export function bindTree(node: Node, context: BindingContext): void {
  const isElement = node.nodeType === Node.ELEMENT_NODE;
  if (!isElement && !bindingProvider.instance.nodeHasBindings(node)) {
    if (endOf(node)) bindChildren(node, context);
    return;
  }
  const inner = bindOwn(node, context);
  if (inner && !(isElement && OPAQUE.test((node as Element).localName))) bindChildren(node, inner);
}

function after(node: Node): ChildNode | null {
  return (endOf(node) ?? node).nextSibling;
}

/** Binds the nodes of `parent` that stand between two others; null is the start or the end of it. */
export function bindBetween(
  parent: Node,
  previous: Node | null,
  stop: Node | null,
  context: BindingContext,
): void {
  const provider = bindingProvider.instance;
  const first = (): ChildNode | null => (previous ? previous.nextSibling : parent.firstChild);
  // The next node is noted first, because a binding may add nodes after its own, which it has bound itself.
  let next: ChildNode | null;
  if (provider.preprocessNode) {
    for (let node = first(); node && node !== stop; node = next) {
      next = after(node);
      provider.preprocessNode(node);
    }
  }
  for (let node = first(); node && node !== stop; node = next) {
    next = after(node);
    bindTree(node, context);
  }
}

/** Binds the content of an element, a block or a shadow root. */
export function bindChildren(container: Node, context: BindingContext): void {
  const end = endOf(container);
  if (end) bindBetween(container.parentNode as Node, container, end, context);
  // A slot with no shadow root may hold the page's children already, while its own content is kept elsewhere.
  else bindBetween(container.nodeName === 'SLOT' ? parentFor(container) : container, null, null, context);
  notifyBindingEvent(container, 'childrenComplete');
}
