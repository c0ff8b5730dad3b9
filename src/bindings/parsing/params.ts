import { isWritableObservable, unwrap } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { detached } from '../../signals/context.js';
import type { Computed, Observable } from '../../signals/types.js';
import { LIVE } from '../core/context-keys.js';
import type { BindingContext } from '../core/context.js';
import { explain } from '../core/fault-messages.js';
import { ownByNode } from '../dom/node-state.js';
import { ParsedBindings } from './parse-bindings.js';

/** What a component is given. */
export type Params = Record<string, unknown>;

const cache = /* @__PURE__ */ new Map<string, ParsedBindings>();
/** On a server the texts hold each request's data, and would pile up. */
const MOST_CACHED = 2000;

function parseParams(text: string, node: Node): ParsedBindings {
  let parsed = cache.get(text);
  if (!parsed) {
    parsed = new ParsedBindings(text, true, node);
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(text, parsed);
  }
  return parsed;
}

/** Whether the text of a `params` attribute needs a context. */
export function namesVariables(text: string | null, node: Node): boolean {
  return !!text && parseParams(text, node).entries.some(({ expression }) => expression.hasFreeNames);
}

/** The value of an expression; or, if that can change, a computed, which is writable if the value is. */
function toParam(raw: Computed): unknown {
  const value = raw.peek();
  if (!raw.isActive()) return value;
  const read = (): unknown => unwrap(raw());
  return isWritableObservable(value)
    ? pureComputed({ read, write: (written: unknown) => (raw.peek() as Observable)(written) })
    : pureComputed(read);
}

/** Stops those that still have subscribers. The rest are asleep and hold nothing, and `dispose` may yet read them. */
function endAwake(computeds: Computed[]): void {
  for (const each of computeds) if (each.getSubscriptionsCount()) each.dispose();
}

/** Evaluates the text of a `params` attribute. The computeds that it makes are pure. */
export function evaluateParams(text: string | null | undefined, context: BindingContext, node: Node): Params {
  const params: Params = {};
  const $raw: Record<string, Computed> = {};
  context[LIVE]?.();
  for (const { key, expression, offset } of text ? parseParams(text, node).entries : []) {
    if (key === '__proto__') continue;
    try {
      $raw[key] = detached(() => pureComputed(() => expression.evaluate(context, node)));
      params[key] = detached(() => toParam($raw[key]));
    } catch (error) {
      throw explain(error, `${key}: ${expression.source}`, node, offset);
    }
  }
  const active = Object.values($raw).filter((raw) => raw.isActive());
  if (active.length) ownByNode(node, { dispose: () => endAwake(active) });
  if (!Object.hasOwn(params, '$raw')) params.$raw = $raw;
  return params;
}
