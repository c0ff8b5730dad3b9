import { DEV_MODE } from '../../signals/dev-mode.js';
import { excerpt } from '../../signals/excerpt.js';
import { warn } from '../../signals/warn.js';
import { LIVE } from '../core/context-keys.js';
import { refresh, type BindingContext } from '../core/context.js';
import { explain } from '../core/fault-messages.js';
import { faultCount, faultsIn, reportFault, takeFaults } from '../core/faults.js';
import {
  allowedBindings,
  isBuiltIn,
  type Accessor,
  type Accessors,
  type BindingHandler,
} from '../core/handler.js';
import { handlerFor } from '../core/hooks.js';
import { peekState } from '../dom/node-state.js';
import { childNodes } from '../dom/virtual-elements.js';
import { accessorText, WRITERS, type ParsedBindings } from '../parsing/parse-bindings.js';
import { inFull, lookupFor } from './all-bindings.js';
import { bindingEvent } from './binding-event.js';
import { nodeEffect } from './node-effect.js';

export interface OrderedBinding {
  key: string;
  handler: BindingHandler<unknown, Node>;
}

/** The keys that have a handler, each after those that its handler names in `after`. */
export function orderBindings(keys: string[]): OrderedBinding[] {
  const ordered: OrderedBinding[] = [];
  const visit = (key: string, path: string[]): void => {
    if (path.includes(key)) {
      throw new Error(
        `Cannot combine the following bindings, because they have a cyclic dependency: ${path.join(', ')}`,
      );
    }
    if (ordered.some((binding) => binding.key === key)) return;
    const handler = key === WRITERS ? undefined : (handlerFor(key) as OrderedBinding['handler'] | undefined);
    if (!handler) return;
    handler.after?.forEach((earlier) => {
      if (keys.includes(earlier)) visit(earlier, [...path, key]);
    });
    ordered.push({ key, handler });
  };
  for (const key of keys) visit(key, []);
  return ordered;
}

function subscribeToCompletion(node: Node, accessors: Accessors, context: BindingContext): BindingContext {
  const { childrenComplete, descendantsComplete } = accessors as Partial<Accessors>;
  type Callback = ((...args: unknown[]) => void) | null | undefined;
  // A component that has a shadow root has its template there.
  const contentOf = (host: Node): Node[] =>
    childNodes(('component' in accessors && (host as Partial<Element>).shadowRoot) || host);
  if (childrenComplete) {
    bindingEvent.subscribe(node, 'childrenComplete', () => {
      const nodes = contentOf(node);
      // The data around a component is not that of its template.
      const outer = 'component' in accessors ? undefined : context;
      if (nodes.length) (childrenComplete() as Callback)?.(nodes, (contextOfContent(nodes) ?? outer)?.$data);
    });
  }
  if (!descendantsComplete) return context;
  bindingEvent.subscribe(node, 'descendantsComplete', () => {
    if (contentOf(node).length) (descendantsComplete() as Callback)?.(node);
  });
  return bindingEvent.startPossiblyAsyncContentBinding(node, context);
}

function contextOfContent(nodes: Node[]): BindingContext | undefined {
  return nodes.map((node) => peekState(node)?.context).find(Boolean);
}

/** Holds each of `errors` with the binding named in it, in Knockout's words, which tests and log filters match. */
function blame(
  errors: unknown[],
  node: Node,
  key: string,
  accessor: Accessor,
  parsed?: ParsedBindings,
): void {
  const entry = parsed?.find(key);
  const binding = `${key}: ${entry ? accessorText(entry) : accessor}`;
  for (const error of errors.flatMap(faultsIn)) reportFault(explain(error, binding, node, entry?.offset));
}

/** Runs the handlers of a node. Returns the context for its content, or nothing if that is not to be bound. */
export function runHandlers(
  node: Node,
  outer: BindingContext,
  accessors: Accessors,
  ordered: OrderedBinding[],
  parsed?: ParsedBindings,
): BindingContext | undefined {
  const completes = 'childrenComplete' in accessors || 'descendantsComplete' in accessors;
  const context = completes ? subscribeToCompletion(node, accessors, outer) : outer;
  // Beside a handler, a key that has none may be one of its options.
  if (DEV_MODE && !ordered.length && !completes && parsed?.entries.length) {
    warn(
      (node as Partial<Element>).localName ?? '!-- ko --',
      `has no binding called "${parsed.entries[0].key}"; check the spelling, or import the module that adds it.`,
    );
  }
  const areBuiltIn = ordered.every(({ handler }) => isBuiltIn(handler));
  const all = areBuiltIn ? lookupFor(accessors) : inFull(lookupFor(accessors));
  if (!areBuiltIn) parsed?.showSources(accessors);
  let controller: string | undefined;
  let failed = false;
  const live = context[LIVE];
  // Other people's handlers keep the context and read it when they like, so it must not fall asleep.
  if (live && !areBuiltIn) nodeEffect(node, live);

  for (const { key, handler } of ordered) {
    const { init, update } = handler;
    const accessor = accessors[key];
    if (node.nodeType === Node.COMMENT_NODE && !allowedBindings[key]) {
      throw new Error(`The binding '${excerpt(key)}' cannot be used with virtual elements`);
    }
    const earlierFaults = faultCount();
    try {
      const result = typeof init === 'function' && init(node, accessor, all, context.$data, context);
      if ((result as { controlsDescendantBindings?: boolean } | undefined)?.controlsDescendantBindings) {
        if (controller) {
          throw new Error(
            `Multiple bindings (${controller} and ${key}) are trying to control descendant bindings of the same ` +
              'element. You cannot use these bindings together on the same element.',
          );
        }
        controller = key;
      }
    } catch (error) {
      // The content is left unbound, because the handler may have been about to take control of it.
      failed = true;
      blame([...takeFaults(earlierFaults), error], node, key, accessor, parsed);
      continue;
    }
    // These come from the content that the handler has bound.
    if (faultCount() > earlierFaults) blame(takeFaults(earlierFaults), node, key, accessor, parsed);
    if (typeof update !== 'function') continue;
    nodeEffect(node, () => {
      try {
        refresh(context);
        update(node, accessor, all, context.$data, context);
      } catch (error) {
        blame([error], node, key, accessor, parsed);
      }
    });
  }
  return controller || failed ? undefined : context;
}
