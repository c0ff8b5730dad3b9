import { ReactiveElement } from 'lit';
import { unwrap } from '../../signals/checks.js';
import { effect } from '../../signals/effect.js';
import { onDispose } from '../../signals/scope.js';
import type { Features } from '../definition/features.js';
import type { Host } from '../tags/hosting.js';

/** Makes the custom states of `host` follow their functions. Run it in the view model's scope. */
export function followStates(host: Host, viewModel: unknown, readers: NonNullable<Features['states']>): void {
  // The imitations of the DOM that tests run in have no custom states, and some have no internals.
  if (!('attachInternals' in ReactiveElement.prototype)) return;
  const { states } = host.attachInternals() as Partial<ElementInternals>;
  for (const [name, read] of Object.entries(readers)) {
    effect(() => void states?.[unwrap(read.call(viewModel, viewModel)) ? 'add' : 'delete'](name));
    // An element that is cleaned where it stands keeps its looks, so that it can still be faded out.
    onDispose(() => host.isConnected || states?.delete(name));
  }
}
