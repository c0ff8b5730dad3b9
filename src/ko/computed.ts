import { isAbandoned } from '../bindings/apply/node-effect.js';
import { domNodeDisposal } from '../bindings/dom/disposal.js';
import * as signals from '../signals/computed.js';
import type { Disposable } from '../signals/scope.js';
import type {
  Computed,
  ComputedOptions,
  WritableComputed,
  WritableComputedOptions,
} from '../signals/types.js';

export interface NodeOption {
  /** Disposes the computed when this node is cleaned, or at its next update once the node has left the document. */
  disposeWhenNodeIsRemoved?: Node | null;
}

/** Disposes `target` when `node` is cleaned. Disposing it earlier lets the node forget it. */
export function disposeWithNode(target: Disposable, node: Node): void {
  const { dispose } = target;
  const end = (): void => target.dispose();
  target.dispose = (): void => {
    domNodeDisposal.removeDisposeCallback(node, end);
    dispose.call(target);
  };
  domNodeDisposal.addDisposeCallback(node, end);
}

type Settings = Partial<ComputedOptions<unknown>> & NodeOption;
type Create = (source: Settings | (() => unknown), owner?: unknown, settings?: Settings) => Computed;

function withNodeOption(create: Create): Create {
  // Not an arrow function, because some code calls it with `new`.
  return function (source, owner, given) {
    const isFunction = typeof source === 'function';
    const settings = isFunction ? given : source;
    const node = settings?.disposeWhenNodeIsRemoved;
    if (!node) return create(source, owner, given);

    // A node that has yet to be put in the document has not been removed from it.
    let wasActive = false;
    const disposeWhen = (): boolean => {
      const shouldEnd = !!((node.nodeType && isAbandoned(node)) || settings.disposeWhen?.());
      wasActive ||= !shouldEnd;
      return shouldEnd && wasActive;
    };
    const created = create({ ...settings, ...(isFunction && { read: source }), disposeWhen }, owner);
    if (node.nodeType && created.isActive()) disposeWithNode(created, node);
    return created;
  };
}

export interface CreateWithNode {
  <T, This = undefined, Written = T>(
    options: WritableComputedOptions<T, This, Written> & NodeOption,
    owner?: This,
  ): WritableComputed<T, Written>;
  <T, This = undefined>(options: ComputedOptions<T, This> & NodeOption, owner?: This): Computed<T>;
  <T, This = undefined>(
    read: (this: This) => T,
    owner: This,
    options: Omit<ComputedOptions<T, This>, 'read'> & NodeOption,
  ): Computed<T>;
}

export const computed = Object.assign(withNodeOption(signals.computed as Create), {
  fn: signals.computed.fn,
}) as typeof signals.computed & CreateWithNode;

export const pureComputed = withNodeOption(signals.pureComputed as Create) as typeof signals.pureComputed &
  CreateWithNode;
