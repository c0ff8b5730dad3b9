import { pureComputed } from '../../signals/computed.js';
import { LIVE } from '../core/context-keys.js';
import type { BindingContext } from '../core/context.js';
import type { Accessors } from '../core/handler.js';
import type { Provider } from './provider.js';

/** Bindings that code gives, or a function that makes them. */
export type GivenBindings<T> = T | ((context: BindingContext, node: Node) => T) | null | undefined;

/** Accessors for values that `make` gives all at once. Each depends on all that `make` reads. */
export function accessorsForValues(
  make: () => Record<string, unknown> | null | undefined,
): Accessors | undefined {
  const values = pureComputed(make);
  const first = values.peek();
  return first
    ? Object.fromEntries(Object.keys(first).map((key) => [key, () => values()?.[key]]))
    : undefined;
}

/** The accessors that `make` gives; they are made again when what it reads, or the context, changes. */
export function followAccessors(
  make: () => Accessors | null | undefined,
  context: BindingContext,
): Accessors | undefined {
  const latest = pureComputed(() => {
    const accessors = make();
    if (accessors) context[LIVE]?.();
    return accessors;
  });
  const first = latest.peek() ?? undefined;
  if (!first || !latest.isActive()) return first;
  return Object.fromEntries(Object.keys(first).map((key) => [key, () => latest()?.[key]?.()]));
}

/** Asks a provider that a plugin has replaced or changed. */
export function askProvider(provider: Provider, node: Node, context: BindingContext): Accessors | undefined {
  if (provider.getBindingAccessors)
    return followAccessors(() => provider.getBindingAccessors?.(node, context), context);
  return accessorsForValues(() => {
    context[LIVE]?.();
    return provider.getBindings?.(node, context);
  });
}
