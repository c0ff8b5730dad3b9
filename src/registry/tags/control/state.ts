import type { Params } from '../../../bindings/parsing/params.js';
import { unwrap } from '../../../signals/checks.js';
import { pureComputed } from '../../../signals/computed.js';
import type { Observable } from '../../../signals/types.js';
import type { ControlState } from '../../definition/config.js';

/** What each observable of a `ControlState` holds. */
export interface Shown {
  disabled: boolean;
  readonly: boolean;
  required: boolean;
  message: string;
}

/** The `control` of a view model. Its observables cannot be written, because the element decides them. */
export function createState(read: () => Shown, commit: (value: unknown) => void): ControlState {
  return {
    disabled: pureComputed(() => read().disabled),
    readonly: pureComputed(() => read().readonly),
    required: pureComputed(() => read().required),
    message: pureComputed(() => read().message),
    commit,
  };
}

/** The `control` where there is no element: under the `component` binding, or in a tag with no hyphen. */
export function stateFromParams(params: Params): ControlState {
  const value = params.value as Observable & { error?(): string | null; isModified?(): boolean };
  return createState(
    () => ({
      disabled: !!unwrap(params.disabled),
      readonly: !!unwrap(params.readonly),
      required: !!unwrap(params.required),
      message: (value.isModified?.() && value.error?.()) || '',
    }),
    (given) => value(given),
  );
}
