import { markNamed, nameError, prefixFor, rewriteMessage } from '../../signals/error-names.js';
import { excerpt } from '../../signals/excerpt.js';
import { COMPONENT_NAME } from './context-keys.js';
import type { BindingContext } from './context.js';

/** An error of our own about the component `name`. */
export function componentError(name: string, problem: string, cause?: unknown): Error {
  const error = new Error(
    prefixFor('component', name) + problem,
    cause === undefined ? undefined : { cause },
  );
  return markNamed(error, 'component', name);
}

/** Names the component, if any, in whose template a binding with this context stands. */
export function blameContext(context: BindingContext | undefined, error: unknown): unknown {
  const name = context?.[COMPONENT_NAME];
  return name ? nameError(error, 'component', name) : error;
}

function describeNode(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return `<!--${excerpt(node.nodeValue as string)}-->`;
  const { localName, attributes } = node as Element;
  const shown = [...attributes].filter(({ name }) => /^(id|class|name|data-bind|params)$/.test(name));
  return `<${[localName, ...shown.map(({ name, value }) => `${name}="${excerpt(value)}"`)].join(' ')}>`;
}

/** A binding of up to this length is quoted whole, as Knockout quotes it. Few that are written by hand are longer. */
const MAX_QUOTED = 2000;

/** The errors whose message says where they are from. The bindings around that place add only their own text. */
const located = /* @__PURE__ */ new WeakSet<Error>();

/** The text of a binding as a message is to quote it. Of a very long one, that is what is around `position`. */
export function quoteBinding(text: string, position?: number): string {
  return text.length <= MAX_QUOTED ? text : excerpt(text, position);
}

/** Says in `error` which binding it came from. `offset` is where the failed expression begins in the markup's text. */
export function explain(error: unknown, binding: string, node: Node | undefined, offset = 0): unknown {
  if (!(error instanceof Error)) return error;
  const { position } = error as { position?: unknown };
  const lines = [`Unable to process binding "${quoteBinding(binding)}"`, `Message: ${error.message}`];
  if (!located.has(error)) {
    if (typeof position === 'number') lines.push(`Position: ${offset + position}`);
    if (node) lines.push(`Element: ${describeNode(node)}`);
    if (node) located.add(error);
  }
  return rewriteMessage(error, lines.join('\n'));
}
