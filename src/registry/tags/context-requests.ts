// The Context Community Protocol asks with an event, which is lost if the provider is not listening yet. An element
// of Lit's asks as it is connected, before any component around it has started, so such requests are kept here.
import { Part } from '../loading/part.js';

export type ContextCallback = (value: unknown, unsubscribe?: () => void) => void;

export interface ContextRequest {
  context: unknown;
  /** The node that asks. */
  contextTarget: Node;
  callback: ContextCallback;
  subscribe?: boolean;
}

/** What the registry asks of the part that provides and injects. Run the first two in the view model's scope. */
export interface ContextPart {
  /** Gives the view model a member for each entry, which holds the value of that context. */
  inject(node: Node, viewModel: object, contexts: Record<string, unknown>): void;
  /** Answers the requests from inside `node` with what the functions give. */
  provide(
    node: Node,
    viewModel: unknown,
    readers: Record<string | symbol, (viewModel: unknown) => unknown>,
  ): void;
  /** Resolves when what is starting around `node`, and so may provide, has got further. Nothing if none is. */
  providersAhead(node: Node): Promise<unknown> | undefined;
}

export const contextPart = /* @__PURE__ */ new Part<ContextPart>('provide and inject');

/** The requests that no provider has answered, by the node that made them. */
export const unanswered = /* @__PURE__ */ new WeakMap<Node, Map<ContextCallback, ContextRequest>>();

/** The nodes whose view model answers requests at the moment. */
export const providing = /* @__PURE__ */ new WeakSet<Node>();

/** Older versions of the protocol have no `contextTarget`. */
export function targetOf(event: Event): Node {
  return (event as Partial<ContextRequest>).contextTarget ?? (event.composedPath()[0] as Node);
}

export function requestOf(event: Event): ContextRequest {
  const { context, callback, subscribe } = event as Event & ContextRequest;
  return { context, callback, subscribe, contextTarget: targetOf(event) };
}

export function keep(request: ContextRequest): void {
  const requests = unanswered.get(request.contextTarget) ?? new Map<ContextCallback, ContextRequest>();
  unanswered.set(request.contextTarget, requests.set(request.callback, request));
}

function keepEvent(event: Event): void {
  keep(requestOf(event));
}

/** Keeps the requests that get as far as `document`, for a provider that is registered or loaded later. */
export function keepRequestsIn(document: Document): void {
  document.addEventListener('context-request', keepEvent);
}

/** Until its view model is there, keeps the requests that `host` will answer from reaching a provider further out. */
export function holdRequests(host: Element, contexts: object): void {
  host.addEventListener('context-request', (event) => {
    const request = requestOf(event);
    const isProvided = Reflect.ownKeys(contexts).includes(request.context as string);
    if (!isProvided || providing.has(host) || request.contextTarget === host) return;
    event.stopImmediatePropagation();
    keep(request);
  });
}
