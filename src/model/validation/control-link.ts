import { effect } from '../../signals/effect.js';
import { ignoreDependencies } from '../../signals/context.js';
import type { ReadonlyObservable, Subscription } from '../../signals/types.js';
import { api } from './replaceable.js';
import { getValue } from './rules.js';
import type { Validatable } from './types.js';

/** What validation needs of a Knockon form control. */
export interface Control {
  modelProperty?: string;
  setModelError?(message: string, shown?: boolean): void;
  setModelRequired?(required: boolean): void;
}

/** Whether a `required` rule applies to `source` now. */
function isRequired(source: Validatable): boolean {
  return source.rules().some(({ rule, params = true, condition }) => {
    try {
      return rule === 'required' && (!condition || condition()) && getValue(params);
    } catch {
      // Validation runs the same functions, and reports what they throw.
      return false;
    }
  });
}

/** Keeps the validity of `control`, and its required mark, in step with `source`. */
export function followInControl(
  control: Control,
  source: Validatable,
  settings = api.configuration,
): Subscription {
  let wasShown = false;
  const clear = (): void => {
    control.setModelError?.('');
    control.setModelRequired?.(false);
  };
  const stop = effect(() => {
    if (!api.utils.isValidatable(source)) {
      ignoreDependencies(clear);
      return;
    }
    // An empty message would make the control valid, so an error with no text gets a space.
    const message = source.isValid() ? '' : source.error() || ' ';
    const shown = !settings.messagesOnModified || source.isModified();
    // An attempt to submit shows the message too, so the control is told to hide it only if the model showed it.
    ignoreDependencies(() => control.setModelError?.(message, shown || wasShown ? shown : undefined));
    wasShown = shown;
    const required = isRequired(source);
    ignoreDependencies(() => control.setModelRequired?.(required));
  });
  return {
    dispose() {
      stop();
      clear();
    },
  };
}

/** The `_link` of a validated observable, through which a property of an element subscribes when it is linked. */
export function linkToControl(
  this: ReadonlyObservable,
  changed: () => void,
  host: Control,
  name: PropertyKey,
): Subscription | undefined {
  if (name !== host.modelProperty || !api.utils.isValidatable(this)) return undefined;
  const parts = [this.subscribe(changed), followInControl(host, this)];
  return { dispose: () => parts.forEach((part) => part.dispose()) };
}
