import { createObservable } from '../../../signals/observable.js';
import { onDispose } from '../../../signals/scope.js';
import { keep, unanswered, type ContextPart, type ContextRequest } from '../../tags/context-requests.js';
import { isHost } from '../../tags/hosting.js';
import { send, watchProviders } from './protocol.js';

/** Makes `member` follow `context`. Returns what asks for it, afresh each time. */
function follow(node: Node, viewModel: object, member: string, context: unknown): () => void {
  // What the view model has put there itself stands in while nothing provides.
  const fallback: unknown = Reflect.get(viewModel, member);
  const value = createObservable(fallback);
  const set = (next: unknown): void => {
    if (!Object.is(value.peek(), next)) value(next);
  };
  Reflect.defineProperty(viewModel, member, { configurable: true, get: () => value(), set });

  let answers = 0;
  let hasEnded = false;
  let unsubscribe: (() => void) | undefined;
  const leave = (): void => {
    unsubscribe?.();
    unsubscribe = undefined;
  };
  const request: ContextRequest = {
    context,
    contextTarget: node,
    subscribe: true,
    callback(provided, stop) {
      const isNewProvider = stop !== unsubscribe;
      if (isNewProvider) leave();
      unsubscribe = stop;
      answers++;
      if (hasEnded) leave();
      // The provider that it follows may be saying that an object has changed inside.
      else if (isNewProvider) set(provided);
      else value(provided);
    },
  };
  onDispose(() => {
    hasEnded = true;
    leave();
    unanswered.get(node)?.delete(request.callback);
  });

  return () => {
    const before = answers;
    leave();
    watchProviders(node);
    send(request);
    if (answers > before) return;
    keep(request);
    if (before) set(fallback);
  };
}

export const inject: ContextPart['inject'] = (node, viewModel, contexts) => {
  const asks = Object.entries(contexts).map(([member, context]) => follow(node, viewModel, member, context));
  const askAll = (): void => asks.forEach((ask) => ask());
  askAll();
  if (!isHost(node)) return;
  // An element that is moved keeps its view model, and may have other providers around it.
  let isAdded = false;
  const controller = { hostConnected: () => isAdded && askAll() };
  node.addController(controller);
  isAdded = true;
  onDispose(() => node.removeController(controller));
};
