import { isComputed, isObservable } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { current, ignoreDependencies } from '../../signals/context.js';
import { observable } from '../../signals/observable.js';
import { observableArray } from '../../signals/observable-array.js';
import { unscoped, type Owner } from '../../signals/scope.js';
import type { ReadonlyObservable, Subscription } from '../../signals/types.js';
import { check, type Question } from './check.js';
import { configuration } from './configuration.js';
import { followInControl, type Control } from './control-link.js';
import type { AppliedRule, Validated } from './types.js';

interface State {
  valid: boolean;
  error: string | null;
  validating: boolean;
}

/** One run of the rules. An asynchronous answer amends only the run that asked for it, so a stale one does no harm. */
interface Run extends State {
  /** Starts the asynchronous rules. It is removed once it has been called. */
  ask?(): void;
}

// Not a WeakMap, which slows the garbage collector once it has an entry for each row of a long list.
const INTERNALS = Symbol();

interface Managed {
  [INTERNALS]?: { revalidate(): void; remove(): void };
}

/** Whether any observable has been made validatable, or `init` called. Until then the bindings stay as they are. */
export const usage = { started: false };

/** A subscriber that does nothing. Having one makes a pure computed run on each change. */
const keepAwake = (): void => undefined;

export function isValidatable(value: unknown): value is Validated {
  const { rules, isValid, isModified } = Object(value);
  return !!(rules && isValid && isModified);
}

/** Adds the members of validation to `target`, and returns a function that starts following its changes. */
function addMembers(
  target: ReadonlyObservable,
  throttle: number | undefined,
  blame: Owner['blame'],
): () => void {
  const rules = observableArray<AppliedRule>();
  const isModified = observable(false);
  const amendments = observable<object>();
  const amend = (run: Run, changes: Partial<State>): void => {
    amendments(Object.assign(run, changes));
  };

  const pending = (questions: Question[]): Run => {
    const errors: (string | null)[] = [];
    let open = questions.length;
    const run: Run = { valid: true, error: null, validating: true };
    run.ask = () => {
      run.ask = undefined;
      questions.forEach((question, index) =>
        question((answer) => {
          if (errors[index] === undefined) open--;
          errors[index] = answer;
          const error = errors.find((each) => each !== null && each !== undefined);
          amend(run, { validating: open > 0, ...(error !== undefined && { valid: false, error }) });
        }),
      );
    };
    // This waits because the view model that the rule reads may still be under construction.
    queueMicrotask(() => {
      if (latest.peek() === run) run.ask?.();
    });
    return run;
  };

  const runs = pureComputed((): Run => {
    const questions: Question[] = [];
    const value = rules().length ? target() : undefined;
    for (const rule of rules()) {
      const result = check(target, value, rule, blame);
      if (typeof result === 'string') return { valid: false, error: result, validating: false };
      if (result) questions.push(result);
    }
    return questions.length ? pending(questions) : { valid: true, error: null, validating: false };
  });
  const throttled = throttle ? observable(runs.peek()) : undefined;
  const latest = throttled ?? runs;
  if (throttle) runs.extend({ rateLimit: { timeout: throttle, method: 'notifyWhenChangesStop' } });

  const computedOf = <Key extends keyof State>(key: Key): unknown =>
    pureComputed({
      read() {
        // An amendment changes a run in place, so only this observable tells of it.
        amendments();
        return latest()[key];
      },
      write: (value: State[Key]) => amend(latest.peek(), { [key]: value }),
    });
  const isValid = computedOf('valid');
  const members = {
    rules,
    isModified,
    isValid,
    __valid__: isValid,
    error: computedOf('error'),
    isValidating: computedOf('validating'),
    setError: (error: string) => amend(latest.peek(), { valid: false, error }),
    clearError() {
      amend(latest.peek(), { valid: true, error: null });
      return target;
    },
    /** A property of an element subscribes through this when it is linked. */
    _link(changed: () => void, host: Control, name: PropertyKey): Subscription | undefined {
      if (name !== host.modelProperty) return undefined;
      const parts = [target.subscribe(changed), followInControl(host, target as Validated)];
      return { dispose: () => parts.forEach((part) => part.dispose()) };
    },
  };
  Object.assign(target, members);

  const subscriptions: Subscription[] = [];
  const watch = (): Subscription =>
    target.subscribe(() => {
      isModified(true);
      if (!throttle) latest.peek().ask?.();
    });
  (target as Managed)[INTERNALS] = {
    revalidate() {
      rules.valueHasMutated();
      throttled?.(ignoreDependencies(runs));
    },
    remove() {
      for (const subscription of subscriptions) subscription.dispose();
      // Bindings may still hold the members, and have to see the message go.
      rules([]);
      for (const name in members) Reflect.deleteProperty(target, name);
      (target as Managed)[INTERNALS] = undefined;
    },
  };
  return () => {
    // These keep other observables' subscribers alive, so they end with the scope. Reads stay right without them.
    subscriptions.push(
      isComputed(target) ? watch() : unscoped(watch),
      runs.subscribe(throttled ?? keepAwake),
    );
  };
}

export function makeValidatable<T>(target: ReadonlyObservable<T>, throttle?: number): Validated<T> {
  if (!isObservable(target))
    throw new TypeError(`Only an observable can be validated, not ${typeof target}.`);
  usage.started = true;
  const blame = current.owner?.blame;
  if (!isValidatable(target)) {
    ignoreDependencies(() => {
      const start = unscoped(() => addMembers(target, throttle ?? configuration.validate?.throttle, blame));
      start();
    });
  }
  return target as Validated<T>;
}

export function removeValidation(target: object): void {
  ignoreDependencies(() => (target as Managed)[INTERNALS]?.remove());
}

/** Runs the rules again, and says whether they hold. */
export function validateObservable(target: ReadonlyObservable): boolean {
  (target as Managed)[INTERNALS]?.revalidate();
  return !isValidatable(target) || target.isValid.peek();
}
