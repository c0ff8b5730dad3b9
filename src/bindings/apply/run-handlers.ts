import { DEV_MODE } from '../../signals/dev-mode.js';
import { excerpt } from '../../signals/excerpt.js';
import { warn } from '../../signals/warn.js';
import { LIVE } from '../core/context-keys.js';
import { refresh, type BindingContext } from '../core/context.js';
import { explain } from '../core/fault-messages.js';
import { reportFault } from '../core/faults.js';
import {
  allowedBindings,
  isBuiltIn,
  type Accessors,
  type AllBindings,
  type BindingHandler,
} from '../core/handler.js';
import { handlerFor } from '../core/hooks.js';
import { peekState } from '../dom/node-state.js';
import { childNodes } from '../dom/virtual-elements.js';
import { evaluateAll, WRITERS, type ParsedBindings } from '../parsing/parse-bindings.js';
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

/** As much of `AllBindings` as our own handlers use. It is a tenth of the size, and each row holds several. */
class BindingLookup {
  declare private readonly accessors: Accessors;

  constructor(accessors: Accessors) {
    this.accessors = accessors;
  }

  has(key: string): boolean {
    return Object.hasOwn(this.accessors, key);
  }

  get(key: string): unknown {
    return this.has(key) ? this.accessors[key]() : undefined;
  }
}

function createAllBindings(accessors: Accessors, areBuiltIn: boolean): AllBindings {
  const lookup = new BindingLookup(accessors);
  if (areBuiltIn) return lookup as unknown as AllBindings;
  const methods = { has: lookup.has.bind(lookup), get: lookup.get.bind(lookup) };
  return Object.assign(() => evaluateAll(accessors), methods) as AllBindings;
}

function subscribeToCompletion(node: Node, accessors: Accessors, context: BindingContext): BindingContext {
  const { childrenComplete, descendantsComplete } = accessors as Partial<Accessors>;
  type Callback = ((...args: unknown[]) => void) | null | undefined;
  if (childrenComplete) {
    bindingEvent.subscribe(node, 'childrenComplete', () => {
      const nodes = childNodes(node);
      if (nodes.length) (childrenComplete() as Callback)?.(nodes, contextOfContent(nodes, context).$data);
    });
  }
  if (!descendantsComplete) return context;
  bindingEvent.subscribe(node, 'descendantsComplete', () => {
    if (childNodes(node).length) (descendantsComplete() as Callback)?.(node);
  });
  return bindingEvent.startPossiblyAsyncContentBinding(node, context);
}

function contextOfContent(nodes: Node[], outer: BindingContext): BindingContext {
  return nodes.map((node) => peekState(node)?.context).find(Boolean) ?? outer;
}

/** A string or a separator with the space after it, or the space before a delimiter. */
const PADDING = /((["'`])(?:\\[^]|[^\\])*?\2|[:,/])\s*|\s+(?=[,"'`{}()/:[\]])/g;

/** Quotes the binding as Knockout does, down to its spaces, because tests and log filters match that line. */
function failure(error: unknown, node: Node, key: string, parsed: ParsedBindings | undefined): unknown {
  const entry = parsed?.find(key);
  const source = entry?.expression.source.replace(PADDING, '$1');
  return explain(error, entry ? `${key}: function(){return ${source} }` : key, node, entry?.offset);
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
  const all = createAllBindings(accessors, areBuiltIn);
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
      reportFault(failure(error, node, key, parsed));
      continue;
    }
    if (typeof update !== 'function') continue;
    nodeEffect(node, () => {
      try {
        refresh(context);
        update(node, accessor, all, context.$data, context);
      } catch (error) {
        reportFault(failure(error, node, key, parsed));
      }
    });
  }
  return controller || failed ? undefined : context;
}
