import { effect } from '../../signals/effect.js';
import { ignoreDependencies } from '../../signals/context.js';
import type { Subscription } from '../../signals/types.js';
import { configuration } from './configuration.js';
import type { Validatable } from './types.js';

/** What validation needs of a Knockon form control. */
export interface Control {
  modelProperty?: string;
  setModelError?(message: string, shown?: boolean): void;
}

/** Keeps the validity of `control` in step with that of `source`. */
export function followInControl(
  control: Control,
  source: Validatable,
  settings = configuration,
): Subscription {
  let wasShown = false;
  const stop = effect(() => {
    // An empty message would make the control valid, so an error with no text gets a space.
    const message = source.isValid() ? '' : source.error() || ' ';
    const shown = !settings.messagesOnModified || source.isModified();
    // An attempt to submit shows the message too, so the control is told to hide it only if the model showed it.
    ignoreDependencies(() => control.setModelError?.(message, shown || wasShown ? shown : undefined));
    wasShown = shown;
  });
  return {
    dispose() {
      stop();
      control.setModelError?.('');
    },
  };
}
