import { LIVE } from '../core/context-keys.js';
import type { BindingContext } from '../core/context.js';
import type { Accessors } from '../core/handler.js';
import { hooks } from '../core/hooks.js';
import { blockBindings, isBlockStart } from '../dom/virtual-elements.js';
import { evaluateParams } from './params.js';
import { evaluateAll, ParsedBindings } from './parse-bindings.js';

/** What finds the bindings of a node. It needs `nodeHasBindings` and one of the two getters. */
export interface Provider {
  nodeHasBindings(node: Node): unknown;
  getBindings?(node: Node, context: BindingContext): Record<string, unknown> | null | undefined;
  getBindingAccessors?(node: Node, context: BindingContext): Accessors | null | undefined;
  /** Sees each node before it is bound. If it replaces the node, it returns the nodes that took its place. */
  preprocessNode?(node: Node): unknown;
}

/** The component that `node` stands for, if it is an element of one. */
export function componentNameOf(node: Node): string | undefined {
  return (node.nodeType === Node.ELEMENT_NODE && hooks.components?.nameFor(node as Element)) || undefined;
}

/** The text of all the params of a component's element. Those in `params` come last, and so win. */
export function paramsText(node: Element, name: string): string {
  const attributes = hooks.components?.attributeParams(node, name);
  const params = node.getAttribute('params');
  if (!attributes) return params ?? '';
  const withoutBraces = params?.replace(/^\s*{([^]*)}\s*$/, '$1') ?? '';
  return `${attributes},${withoutBraces}`;
}

function withComponent(accessors: Accessors | null, node: Node, context: BindingContext): Accessors | null {
  const name = componentNameOf(node);
  if (!name) return accessors;
  if (accessors?.component)
    throw new Error('Cannot use the "component" binding on a custom element matching a component');
  // Made once for each state of the context, so that reading the binding again does not restart the component.
  let value: unknown;
  let version: unknown;
  const component = (): unknown => {
    const now = context[LIVE]?.();
    if (!value || now !== version)
      value = { name, params: evaluateParams(paramsText(node as Element, name), context, node) };
    version = now;
    return value;
  };
  return { ...accessors, component };
}

let instance: Provider | undefined;

/** The provider that reads `data-bind` attributes and `<!-- ko -->` comments. */
export class BindingProvider implements Provider {
  /** The provider in use. */
  static get instance(): Provider {
    instance ??= new BindingProvider();
    return instance;
  }
  static set instance(provider) {
    instance = provider;
  }

  declare preprocessNode?: (node: Node) => unknown;
  /** @internal */
  bindingCache: Record<string, ParsedBindings | undefined> = Object.create(null);

  nodeHasBindings(node: Node): boolean {
    return node.nodeType === Node.ELEMENT_NODE
      ? (node as Element).hasAttribute('data-bind') || !!componentNameOf(node)
      : isBlockStart(node);
  }

  getBindings(node: Node, context: BindingContext): Record<string, unknown> | null {
    const text = this.getBindingsString(node, context);
    const values = text ? this.parseBindingsString(text, context, node) : null;
    const component = withComponent(values as Accessors | null, node, context)?.component;
    return component && component !== values?.component ? { ...values, component: component() } : values;
  }

  getBindingAccessors(node: Node, context: BindingContext): Accessors | null {
    const text = this.getBindingsString(node, context);
    const accessors = text ? this.parseBindingsString(text, context, node, { valueAccessors: true }) : null;
    return withComponent(accessors as Accessors | null, node, context);
  }

  getBindingsString(node: Node, _context?: BindingContext): string | null {
    if (node.nodeType === Node.ELEMENT_NODE) return (node as Element).getAttribute('data-bind');
    return node.nodeType === Node.COMMENT_NODE ? (blockBindings(node) ?? null) : null;
  }

  parseBindingsString(
    text: string,
    context: BindingContext,
    node?: Node,
    options?: { valueAccessors?: boolean; bindingParams?: boolean },
  ): Record<string, unknown> {
    const parsed = options?.bindingParams
      ? new ParsedBindings(text, true, node)
      : parseWith(this, text, node);
    const accessors = parsed.accessors(context, node);
    if (!options?.valueAccessors) return evaluateAll(accessors);
    parsed.showSources(accessors);
    return accessors;
  }
}

export function parseWith(provider: BindingProvider, text: string, node?: Node): ParsedBindings {
  const parsed = provider.bindingCache[text] ?? new ParsedBindings(text, false, node);
  provider.bindingCache[text] = parsed;
  return parsed;
}

let original: Partial<BindingProvider> | undefined;

/** Notes the methods as they are before any plugin can have replaced them. */
function remember(): typeof BindingProvider {
  const { nodeHasBindings, getBindingAccessors, getBindingsString, parseBindingsString } =
    BindingProvider.prototype;
  original = { nodeHasBindings, getBindingAccessors, getBindingsString, parseBindingsString };
  return BindingProvider;
}

export const bindingProvider = /* @__PURE__ */ remember();

/** Whether `provider` finds bindings just as ours does, so that the markup can be read without asking it. */
export function isStandard(provider: Provider): provider is BindingProvider {
  const given = provider as BindingProvider;
  return (
    given.getBindingAccessors === original?.getBindingAccessors &&
    given.nodeHasBindings === original?.nodeHasBindings &&
    given.getBindingsString === original.getBindingsString &&
    given.parseBindingsString === original.parseBindingsString
  );
}
