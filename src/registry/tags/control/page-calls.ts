import type { FormControl } from '../../../element/form-control.js';
import { onDispose } from '../../../signals/scope.js';
import type { Observable } from '../../../signals/types.js';
import type { ComponentConfig } from '../../definition/config.js';
import { featuresOf } from '../../definition/features.js';
import type { Edits } from './edits.js';

/** Until the present scope ends, each call of the method `name` that `object` inherits goes through `around`. */
function wrap(object: object, name: string, around: (call: () => unknown) => unknown): void {
  const value = (...args: unknown[]): unknown => {
    const method = Reflect.get(Object.getPrototypeOf(object) as object, name, object) as () => unknown;
    return around((): unknown => Reflect.apply(method, object, args));
  };
  Object.defineProperty(object, name, { value, writable: true, configurable: true });
  onDispose(() => Reflect.deleteProperty(object, name));
}

/**
 * What a component writes when the page calls one of its methods, or sets another of its props, is not the user's
 * doing. Run it in the scope of the view model.
 */
export function quietenPage(host: FormControl, edits: Edits, config: ComponentConfig): void {
  for (const name of Object.keys(featuresOf(config)?.expose ?? {}))
    wrap(host, name, (call) => edits.quietly(call));
  for (const [name, signal] of Object.entries(host.signals as unknown as Record<string, Observable>)) {
    if (name !== 'value')
      wrap(signal, 'notifySubscribers', (call) => (edits.inAction ? call() : edits.quietly(call)));
  }
}
