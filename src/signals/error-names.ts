// Puts the name of a component or an element before the message of an error. An error passes several places that
// could name it on its way out, so what each message already says is remembered here.

type Kind = 'component' | 'element';

interface Naming {
  /** The names that the message holds. */
  readonly names: Set<string>;
  /** The kind of thing that the message begins by naming. The innermost of each kind is the one at fault. */
  leading?: Kind;
}

const namings = /* @__PURE__ */ new WeakMap<Error, Naming>();

/** The beginning of a message about a component or an element. */
export function prefixFor(kind: Kind, name: string): string {
  return kind === 'component' ? `Component '${name}': ` : `<${name}> `;
}

/** Notes that the message of `error` begins by naming a component or an element, in words of its own. */
export function markNamed<T extends Error>(error: T, kind: Kind, name: string): T {
  const names = namings.get(error)?.names ?? new Set<string>();
  namings.set(error, { names: names.add(name), leading: kind });
  return error;
}

/** Gives `error` another message that quotes the old one, and keeps its class and stack. */
export function rewriteMessage(error: Error, message: string): Error {
  // Defined and not assigned, because the message of a DOMException has no setter.
  Reflect.defineProperty(error, 'message', { value: message, writable: true, configurable: true });
  const naming = namings.get(error);
  if (naming) naming.leading = undefined;
  return error;
}

function holdsName(error: unknown, name: string): boolean {
  if (namings.get(error as Error)?.names.has(name)) return true;
  // Errors that are thrown together are all quoted in the one message.
  return error instanceof AggregateError && error.errors.some((each) => holdsName(each, name));
}

/** Says in `thrown` whose code it came from, unless it says so already. What is no `Error` becomes the cause of one. */
export function nameError(thrown: unknown, kind: Kind, name: string): Error {
  const error = thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown });
  if (namings.get(error)?.leading === kind || holdsName(error, name)) return error;
  return markNamed(rewriteMessage(error, prefixFor(kind, name) + error.message), kind, name);
}
