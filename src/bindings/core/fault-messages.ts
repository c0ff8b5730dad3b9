import { COMPONENT_NAME, type BindingContext } from './context.js';

/** Gives `error` another message, and keeps its class and stack. */
function rewriteMessage(error: Error, message: string): Error {
  // Defined and not assigned, because the message of a DOMException has no setter.
  Reflect.defineProperty(error, 'message', { value: message, writable: true, configurable: true });
  return error;
}

export function componentError(name: string, problem: string, cause?: unknown): Error {
  return new Error(`Component '${name}': ${problem}`, cause === undefined ? undefined : { cause });
}

/** Puts the component's name on an error of its code, keeping the error's class and stack. */
export function blame(name: string, error: unknown): unknown {
  if (!(error instanceof Error)) return componentError(name, String(error), error);
  const { message } = error;
  const isNamed =
    /^(Component loaders |(Component|Unknown component) ')/.test(message) ||
    message.includes(`Component '${name}': `);
  return isNamed ? error : rewriteMessage(error, `Component '${name}': ${message}`);
}

/** Blames the component, if any, in whose template a binding with this context stands. */
export function blameContext(context: BindingContext | undefined, error: unknown): unknown {
  const name = context?.[COMPONENT_NAME];
  return name ? blame(name, error) : error;
}

function describeNode(node: Node): string {
  if (node.nodeType !== 1) return `<!--${node.nodeValue}-->`;
  const { localName, attributes } = node as Element;
  const shown = [...attributes].filter(({ name }) => /^(id|class|name|data-bind|params)$/.test(name));
  return `<${[localName, ...shown.map(({ name, value }) => `${name}="${value}"`)].join(' ')}>`;
}

/** Says in `error` which binding it came from. `offset` is where the failed expression begins in the markup's text. */
export function explain(error: unknown, binding: string, node: Node | undefined, offset = 0): unknown {
  if (!(error instanceof Error)) return error;
  const { position } = error as { position?: unknown };
  const lines = [`Unable to process binding "${binding}"`, `Message: ${error.message}`];
  if (typeof position === 'number') lines.push(`Position: ${offset + position}`);
  if (node) lines.push(`Element: ${describeNode(node)}`);
  return rewriteMessage(error, lines.join('\n'));
}
