import { onDispose, unscoped } from '../../../signals/scope.js';
import type { Observable, Subscription } from '../../../signals/types.js';

/** What a validated observable tells a control. */
export interface RuleListener {
  setModelError(message: string): void;
  setModelRequired(required: boolean): void;
}

/** The member by which a validated observable is followed, so that a page with no rules loads no validation. */
interface Validated {
  _link?(changed: () => void, control: RuleListener & { modelProperty: string }, name: string): Subscription;
}

/** Tells `listener` of the rules that `value` is given, until the present scope ends. */
export function followRules(value: Observable, listener: RuleListener): void {
  const control = { ...listener, modelProperty: 'value' };
  let link: Subscription | undefined;
  let ended = false;
  const follow = (): void => {
    if (!ended) link ??= unscoped(() => (value as Validated)._link?.(() => undefined, control, 'value'));
  };
  const extend = value.extend.bind(value) as (extenders: unknown) => unknown;
  value.extend = ((extenders: unknown) => {
    const extended = extend(extenders);
    follow();
    return extended;
  }) as Observable['extend'];
  // Rules can be added without `extend` too, by the functions of `validation`.
  queueMicrotask(follow);
  onDispose(() => {
    ended = true;
    link?.dispose();
  });
}
