// The methods that an element has on behalf of its view model.
import { componentError } from '../../bindings/core/fault-messages.js';
import { nameError } from '../../signals/error-names.js';

type Method = (...args: unknown[]) => unknown;

interface Call {
  run(): unknown;
  result: Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

const viewModels = /* @__PURE__ */ new WeakMap<Node, Record<string, unknown>>();
/** The calls that wait for an element's component to start, in order. */
const waiting = /* @__PURE__ */ new WeakMap<Node, Call[]>();

function invoke(element: Element, key: string, args: unknown[]): unknown {
  const viewModel = viewModels.get(element);
  const method = viewModel?.[key];
  if (typeof method === 'function') return method.apply(viewModel, args);
  throw componentError(element.localName, `exposes '${key}', but its view model has no such method.`);
}

/** Makes the element's method `key`. Before the component has started, a call waits for it and gives a promise. */
export function exposedMethod(key: string): Method {
  return function (this: Element, ...args) {
    const calls = waiting.get(this);
    if (!calls && viewModels.has(this)) return invoke(this, key, args);
    const call = { run: () => invoke(this, key, args) } as Call;
    call.result = new Promise((resolve, reject) => Object.assign(call, { resolve, reject }));
    if (calls) calls.push(call);
    else waiting.set(this, [call]);
    return call.result;
  };
}

/** Sends the element's calls to `viewModel`. Returns what stops that. */
export function answerCalls(element: Node, viewModel: Record<string, unknown>): () => void {
  viewModels.set(element, viewModel);
  return () => viewModels.get(element) === viewModel && viewModels.delete(element);
}

/** Makes the calls that have waited. If one of them ends the component, the rest wait for its next start. */
export function runWaitingCalls(element: Node, name: string): void {
  const calls = waiting.get(element) ?? [];
  waiting.delete(element);
  for (const [index, call] of calls.entries()) {
    if (!viewModels.has(element)) {
      waiting.set(element, [...calls.slice(index), ...(waiting.get(element) ?? [])]);
      return;
    }
    try {
      call.resolve(call.run());
    } catch (error) {
      call.reject(nameError(error, 'component', name));
    }
  }
}

/** Rejects the calls that have waited for a component which has failed to start. */
export function rejectWaitingCalls(element: Node, error: unknown): void {
  for (const call of waiting.get(element) ?? []) {
    // The failure is reported once, as the component's, so a caller that does not look adds no error.
    call.result.catch(() => undefined);
    call.reject(error);
  }
  waiting.delete(element);
}
