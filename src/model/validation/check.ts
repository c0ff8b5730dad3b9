import { unwrap } from '../../signals/checks.js';
import { reportingErrors, reportUnhandled } from '../../signals/errors.js';
import { options } from '../../signals/options.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { formatMessage } from './messages.js';
import { api } from './replaceable.js';
import { describeRange, rangeRule, ruleNamed } from './rules.js';
import type { Answer, AppliedRule, Message, Rule, SchemaResult, StandardSchema } from './types.js';

/** Asks a rule that answers later, with a message or with null. */
export type Question = (reply: (error: string | null) => void) => void;

export const isSchema = (value: unknown): value is StandardSchema => '~standard' in Object(value);

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof Object(value).then === 'function';

let prepareParams = (params: unknown): unknown => params;

/** Has each validator called with what `prepare` makes of its parameter. */
export function passParamsThrough(prepare: typeof prepareParams): void {
  prepareParams = prepare;
}

/** The value that each rule of an observable last threw for. Adding another rule runs it again, and that is no new fault. */
const faults = new WeakMap<object, Map<AppliedRule, unknown>>();

/** The field shows that its value could not be checked, so the error is not also thrown as an uncaught one. */
function logUnlessHeard(error: unknown): void {
  if (!options.onError) console.error(error);
}

function fromSchema({ issues }: SchemaResult, own?: Message): Answer {
  return { isValid: !issues, message: own ?? (() => issues?.[0]?.message ?? '') };
}

/** Applies one rule. Gives its message if it is broken, null if not, and a question if it cannot say yet. */
export function check(
  target: ReadonlyObservable,
  value: unknown,
  applied: AppliedRule,
  blame = (error: unknown): unknown => error,
): string | null | Question {
  const { rule: name, params = true } = applied;
  const found = name ? ruleNamed(name) : applied;
  const rule = (isSchema(found) ? { validator: found } : found) as Rule | undefined;

  const messageFor = (answer: unknown): string | null => {
    const { message, isValid = !message && answer } = Object(answer) as Partial<Exclude<Answer, boolean>>;
    if (isValid) return null;
    const text = message || applied.message || rule?.message || 'Error';
    const isRange = rule === rangeRule && typeof text === 'string';
    return (
      api.formatMessage(text, isRange ? describeRange(unwrap(params)) : unwrap(applied.params), target) ?? ''
    );
  };
  // A value that could not be checked must not pass, and the write that brought it must not fail.
  const failed = (error: unknown): string => {
    const known = faults.get(target) ?? new Map<AppliedRule, unknown>();
    const isRepeated = known.has(applied) && Object.is(known.get(applied), value);
    if (!isRepeated) reportUnhandled(blame(error), logUnlessHeard);
    faults.set(target, known.set(applied, value));
    const text = applied.message ?? rule?.message;
    return typeof text === 'string' ? formatMessage(text, applied.params) : 'Error';
  };
  const awaited = (promise: PromiseLike<unknown>): Question => {
    const settled = Promise.resolve(promise).then(messageFor).catch(failed);
    return (reply) => {
      void settled.then((message) => reportingErrors(() => reply(message)));
    };
  };

  try {
    if (applied.condition && !applied.condition()) return null;
    if (!rule?.validator)
      throw new TypeError(`The validation rule "${name ?? 'validation'}" has no validator.`);
    const { validator } = rule;
    if (isSchema(validator)) {
      const result = validator['~standard'].validate(value);
      const read = (settled: SchemaResult): Answer => fromSchema(settled, applied.message ?? rule.message);
      return isThenable(result) ? awaited(result.then(read)) : messageFor(read(result));
    }
    // An asynchronous rule runs later, where unwrapping its parameter would make nothing depend on it.
    const args = [value, prepareParams(params)];
    const run = (...callback: unknown[]): unknown => Reflect.apply(validator, rule, [...args, ...callback]);
    if (!rule.async && !applied.async) {
      const result = run();
      return isThenable(result) ? awaited(result) : messageFor(!!result);
    }
    return (reply) => {
      try {
        const result = run((answer: unknown) => reply(messageFor(answer)));
        if (!isThenable(result)) return;
        // A validator that takes the callback answers through it, even if it also returns its request.
        if (validator.length > 2) result.then(undefined, (error) => reply(failed(error)));
        else awaited(result)(reply);
      } catch (error) {
        reply(failed(error));
      }
    };
  } catch (error) {
    return failed(error);
  }
}
