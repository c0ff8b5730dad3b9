import { attemptEach } from '../../../signals/errors.js';
import { keepRequestsIn, targetOf, unanswered, type ContextRequest } from '../../tags/context-requests.js';

function fire(node: Node, type: string, fields: object): void {
  const { Event } = node.ownerDocument?.defaultView ?? window;
  node.dispatchEvent(Object.assign(new Event(type, { bubbles: true, composed: true }), fields));
}

export function send(request: ContextRequest): void {
  unanswered.get(request.contextTarget)?.delete(request.callback);
  fire(request.contextTarget, 'context-request', request);
}

/** Collects the kept requests of the nodes whose events pass through `parent`. */
function findRequests(parent: Node, context: unknown, found: Set<ContextRequest>): Set<ContextRequest> {
  const { shadowRoot, localName } = parent as Partial<Element>;
  const slotted =
    localName === 'slot' ? ((parent as Partial<HTMLSlotElement>).assignedElements?.() ?? []) : [];
  // What a slot of its own shows is reached through that slot.
  const children = [...parent.childNodes].filter((child) => !(shadowRoot && (child as Element).assignedSlot));
  for (const node of [...(shadowRoot?.childNodes ?? []), ...children, ...slotted]) {
    for (const request of unanswered.get(node)?.values() ?? [])
      if (request.context === context) found.add(request);
    findRequests(node, context, found);
  }
  return found;
}

function sendAgain(provider: Node, context: unknown): void {
  // The content of a block stands beside its comments.
  const root = provider.nodeType === Node.COMMENT_NODE ? provider.parentNode : provider;
  if (root) attemptEach(findRequests(root, context, new Set()), send);
}

function onProvider(event: Event): void {
  sendAgain(targetOf(event), (event as Event & ContextRequest).context);
}

/** Makes the requests that are kept go out again whenever a provider appears in the document of `node`. */
export function watchProviders(node: Node): void {
  const document = node.ownerDocument as Document;
  keepRequestsIn(document);
  // A provider further out stops the event on its way up.
  document.addEventListener('context-provider', onProvider, true);
}

/** Says that `node` has begun to provide `context`. */
export function announce(node: Node, context: unknown): void {
  watchProviders(node);
  fire(node, 'context-provider', { context, contextTarget: node });
  if (!node.isConnected) sendAgain(node, context);
}
