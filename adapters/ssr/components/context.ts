// `provide` and `inject` for one render, in which no value changes and nothing moves.
import {
  providing,
  requestOf,
  unanswered,
  type ContextPart,
  type ContextRequest,
} from '../../../src/registry/tags/context-requests.js';
import { NeedsBrowser } from './faults.js';

export const serverContext: ContextPart = {
  inject(node, viewModel, contexts) {
    for (const [member, context] of Object.entries(contexts)) {
      const request: ContextRequest = {
        context,
        contextTarget: node,
        callback: (value) => void Reflect.set(viewModel, member, value),
      };
      node.dispatchEvent(
        Object.assign(new Event('context-request', { bubbles: true, composed: true }), request),
      );
      if (unanswered.get(node)?.size) throw new NeedsBrowser('its provider starts only in a browser.');
    }
  },

  provide(node, viewModel, readers) {
    providing.add(node);
    node.addEventListener('context-request', (event) => {
      const { context, contextTarget, callback } = requestOf(event);
      if (contextTarget === node || !Reflect.ownKeys(readers).includes(context as string)) return;
      event.stopImmediatePropagation();
      callback(readers[context as string].call(viewModel, viewModel));
    });
  },

  providersAhead: () => undefined,
};
