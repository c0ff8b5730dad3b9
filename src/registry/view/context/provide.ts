import { endOf, parentFor } from '../../../bindings/dom/virtual-elements.js';
import { computed } from '../../../signals/computed.js';
import { detached } from '../../../signals/context.js';
import { attemptEach } from '../../../signals/errors.js';
import { onDispose } from '../../../signals/scope.js';
import type { Computed } from '../../../signals/types.js';
import {
  keep,
  providing,
  requestOf,
  targetOf,
  type ContextCallback,
  type ContextPart,
  type ContextRequest,
} from '../../tags/context-requests.js';
import { announce, send } from './protocol.js';

interface Subscriber {
  request: ContextRequest;
  /** A consumer takes another function to mean another provider, so it is given the same one every time. */
  unsubscribe(): void;
}

/** One value that a component provides, and those who follow it. */
class Provider {
  readonly subscribers = new Map<ContextCallback, Subscriber>();

  constructor(
    readonly node: Node,
    readonly context: unknown,
    readonly value: Computed,
  ) {
    value.subscribe(() =>
      detached(() => attemptEach([...this.subscribers.values()], (each) => this.#tell(each))),
    );
  }

  /** Whether `event` comes from the component's content. A component does not provide to itself. */
  covers(event: Event): boolean {
    const { node } = this;
    const end = endOf(node);
    if (!end) return targetOf(event) !== node;
    const child = (event.composedPath() as Node[]).find((each) => each.parentNode === node.parentNode);
    const precedes = (a: Node, b: Node): boolean =>
      !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);
    return !!child && precedes(node, child) && precedes(child, end);
  }

  answer(request: ContextRequest): void {
    const { callback } = request;
    if (!request.subscribe) {
      callback(this.value.peek());
      return;
    }
    const subscriber = this.subscribers.get(callback) ?? {
      request,
      unsubscribe: () => void this.subscribers.delete(callback),
    };
    this.subscribers.set(callback, subscriber);
    this.#tell(subscriber);
  }

  #tell({ request, unsubscribe }: Subscriber): void {
    if (this.subscribers.has(request.callback)) request.callback(this.value.peek(), unsubscribe);
  }
}

/** The providers that listen on a node, innermost first. Blocks of comments listen on the parent that they share. */
const providersAt = new WeakMap<EventTarget, Provider[]>();

function onEvent(this: EventTarget, event: Event): void {
  const request = requestOf(event);
  const provider = providersAt
    .get(this)
    ?.find((each) => each.context === request.context && each.covers(event));
  if (!provider) return;
  event.stopImmediatePropagation();
  detached(() => {
    if (event.type === 'context-request') provider.answer(request);
    else {
      // The new provider is nearer to the subscribers that are inside it.
      attemptEach([...provider.subscribers.values()], (each) => send(each.request));
    }
  });
}

export const provide: ContextPart['provide'] = (node, viewModel, readers) => {
  const own = Reflect.ownKeys(readers).map(
    (context) =>
      new Provider(
        node,
        context,
        computed(() => readers[context].call(viewModel, viewModel)),
      ),
  );
  const listener = parentFor(node);
  providersAt.set(listener, [...own, ...(providersAt.get(listener) ?? [])]);
  listener.addEventListener('context-request', onEvent);
  listener.addEventListener('context-provider', onEvent);
  providing.add(node);
  onDispose(() => {
    providing.delete(node);
    providersAt.set(listener, providersAt.get(listener)?.filter((each) => !own.includes(each)) ?? []);
    // Slotted children outlive a restart, and are to hear from the next view model.
    for (const { subscribers } of own) for (const { request } of subscribers.values()) keep(request);
  });
  for (const { context } of own) announce(node, context);
};
