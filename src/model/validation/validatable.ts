import { isComputed, isObservable } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { current, ignoreDependencies } from '../../signals/context.js';
import { observable } from '../../signals/observable.js';
import { observableArray } from '../../signals/observable-array.js';
import { onDispose, unscoped, type Owner } from '../../signals/scope.js';
import type { ExtenderOptions, Observable, ReadonlyObservable, Subscription } from '../../signals/types.js';
import { check, type Question } from './check.js';
import { linkToControl } from './control-link.js';
import { api } from './replaceable.js';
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

/** For each observable with no rules that something waits on, what tells that it has been given some. */
const arrivals = new WeakMap<object, Observable>();

/** Makes what is running depend on `target` becoming validatable. */
export function awaitRules(target: object): void {
  if (!arrivals.has(target)) arrivals.set(target, observable());
  arrivals.get(target)?.();
}

/** Makes the running binding depend on whether `target` is validatable. */
export function followValidatability(target: unknown): void {
  if (isValidatable(target)) target.rules();
  else if (isObservable(target)) {
    awaitRules(target);
    // Something else may add the members, and then a change of the value is the only sign.
    target();
  }
}

const debouncedBy = (timeout: number): ExtenderOptions => ({
  rateLimit: { timeout, method: 'notifyWhenChangesStop' },
});

const isValidationReplaced = (): boolean => api.validateObservable !== validateObservable;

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

  const runRules = (): Run => {
    const questions: Question[] = [];
    const value = rules().length ? target() : undefined;
    for (const rule of rules()) {
      const result = check(target, value, rule, blame);
      if (typeof result === 'function') questions.push(result);
      else if (result !== null) return { valid: false, error: result, validating: false };
    }
    return questions.length ? pending(questions) : { valid: true, error: null, validating: false };
  };
  const runs = pureComputed(runRules);
  /** Holds the run that counts, under a throttle or a replaced `validateObservable`. */
  let stored = throttle ? observable(runs.peek()) : undefined;
  let latest: ReadonlyObservable<Run> = stored ?? runs;
  if (throttle) runs.extend(debouncedBy(throttle));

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
    _link: linkToControl.bind(target),
    _disposeValidation: () => removeValidation(target),
  };
  Object.assign(target, members);

  let watching: Subscription | undefined;
  /** The subscription that has the rules run on each change. */
  let running: Subscription | undefined;
  let isDelegated = false;
  let lastRun: Run = { valid: true, error: null, validating: false };

  /** From now on the verdict is what a replaced `validateObservable` makes it, which may or may not call the real one. */
  const delegate = (): void => {
    isDelegated = true;
    running?.dispose();
    stored ??= observable(lastRun);
    latest = stored;
    amend(lastRun, {});
    const calls = pureComputed(() => {
      rules();
      target();
      api.validateObservable(target);
    });
    if (throttle) calls.extend(debouncedBy(throttle));
    running = calls.subscribe(keepAwake);
  };
  /** Says whether it has just passed the work on. */
  const delegateIfReplaced = (): boolean => {
    if (isDelegated || !running || !isValidationReplaced()) return false;
    unscoped(delegate);
    return true;
  };
  const take = (run: Run): void => {
    if (delegateIfReplaced()) return;
    lastRun = run;
    stored?.(run);
  };
  const watch = (): Subscription =>
    target.subscribe(() => {
      isModified(true);
      if (throttle) return;
      delegateIfReplaced();
      latest.peek().ask?.();
    });

  (target as Managed)[INTERNALS] = {
    revalidate() {
      if (isDelegated) {
        const run = runRules();
        stored?.(run);
        // As in any other validation, a changed value is asked about at once.
        if (isModified.peek()) ignoreDependencies(() => run.ask?.());
        return;
      }
      rules.valueHasMutated();
      stored?.(ignoreDependencies(runs));
    },
    remove() {
      watching?.dispose();
      running?.dispose();
      for (const name in members) Reflect.deleteProperty(target, name);
      (target as Managed)[INTERNALS] = undefined;
      // Bindings may still hold the members, and have to see the message go.
      rules([]);
    },
  };
  return () => {
    // These keep other observables' subscribers alive, so they end with the scope. Reads stay right without them.
    watching = isComputed(target) ? watch() : unscoped(watch);
    onDispose(() => {
      running?.dispose();
      running = undefined;
    });
    unscoped(() => {
      if (isValidationReplaced()) delegate();
      else running = runs.subscribe(take);
    });
  };
}

export function makeValidatable<T>(target: ReadonlyObservable<T>, throttle?: number): Validated<T> {
  if (!isObservable(target))
    throw new TypeError(`Only an observable can be validated, not ${typeof target}.`);
  usage.started = true;
  const blame = current.owner?.blame;
  if (!api.utils.isValidatable(target)) {
    ignoreDependencies(() => {
      const start = unscoped(() =>
        addMembers(target, throttle ?? api.configuration.validate?.throttle, blame),
      );
      start();
      arrivals.get(target)?.valueHasMutated();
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
