// Knockon never turns bindings into source text. This is for the plugins and template engines that do.
import { twoWayBindings } from '../bindings/core/handler.js';
import { handlerFor } from '../bindings/core/hooks.js';
import { compact } from '../bindings/expressions/compact.js';
import { splitBindings } from '../bindings/expressions/index.js';
import { skip, tokenize } from '../bindings/expressions/tokens.js';
import { writeValueToProperty } from '../bindings/handlers/form/write-value.js';
import { WRITERS } from '../bindings/parsing/parse-bindings.js';

/** A binding as text. One with no value has its key in `unknown`. */
export interface KeyValue {
  key?: string;
  value?: string;
  unknown?: string;
}

/** Says why a binding cannot be used in a rewritten template, if it cannot. False forbids it outright. */
export type RewriteValidator = boolean | ((value: string) => string | null | undefined);

/** The text between the commas of an object literal, whose braces are optional. */
function entriesOf(text: string): string[] {
  const tokens = tokenize(text);
  const last = tokens.length - 1;
  const first = tokens[0].text === '{' && tokens[0].close === last - 1 ? 1 : 0;
  const end = last - first;
  const entries: string[] = [];
  for (let start = first; first < end && start <= end;) {
    let stop = start;
    while (stop < end && tokens[stop].text !== ',') stop = Math.max(skip(tokens, stop), stop + 1);
    entries.push(text.slice(tokens[start].start, tokens[Math.min(stop, end)].start));
    start = stop + 1;
  }
  return entries;
}

function parseObjectLiteral(text: string | null | undefined): KeyValue[] {
  return entriesOf(String(text ?? '')).map((entry) => {
    if (!entry || entry.startsWith(':')) return { unknown: compact(entry) };
    // The comma keeps an entry that is in braces from being taken for a whole literal.
    const [{ key, value }] = splitBindings(`,${entry}`);
    return value ? { key, value: compact(value) } : { unknown: key };
  });
}

/** The left side of an assignment to `value`, if that is a name or ends in a member. */
function assignable(value: string): string | undefined {
  if (/^(true|false|null|undefined)$/.test(value)) return undefined;
  if (/^[\p{IDS}$_][\p{IDC}$]*$/u.test(value)) return value;
  const tokens = tokenize(value);
  const last = tokens.length - 2;
  const member =
    tokens[last]?.type === 'name' && tokens[last - 1]?.text === '.'
      ? tokens[last - 1]
      : tokens.find(({ text, close }) => text === '[' && close === last);
  return member?.start ? `Object(${value.slice(0, member.start)})${value.slice(member.start)}` : undefined;
}

/** The body of an object literal with the bindings, after their `preprocess` hooks, and their writers. */
function preProcessBindings(
  bindings: string | KeyValue[],
  options?: { valueAccessors?: boolean; bindingParams?: boolean } | null,
): string {
  const members: string[] = [];
  const writers: string[] = [];
  const member = (key: string, value: unknown): string => `'${key.replace(/['\\]/g, '\\$&')}':${value}`;
  const add = (key: string, written: string | undefined): void => {
    let value: unknown = written;
    if (!options?.bindingParams) {
      const handler = handlerFor(key);
      if (handler?.preprocess) {
        value = handler.preprocess(written, key, add);
        // A hook that returns nothing removes the binding.
        if (!value) return;
      }
      const alias = Object.hasOwn(twoWayBindings, key) && twoWayBindings[key];
      const target = alias && assignable(String(value));
      if (target) writers.push(member(alias === true ? key : alias, `function(_z){${target}=_z}`));
    }
    members.push(member(key, options?.valueAccessors ? `function(){return ${value} }` : value));
  };
  for (const { key, value, unknown } of typeof bindings === 'string'
    ? parseObjectLiteral(bindings)
    : bindings)
    add(key ?? unknown ?? '', value);
  if (writers.length) add(WRITERS, `{${writers} }`);
  return members.join();
}

const bindingRewriteValidators: Record<string, RewriteValidator> = {
  foreach: false,
  if: false,
  ifnot: false,
  with: false,
  template: (value) =>
    parseObjectLiteral(value).some(({ key, unknown }) => unknown || key === 'name')
      ? null
      : 'This template engine does not support anonymous templates nested within its templates',
};

export const expressionRewriting = {
  _twoWayBindings: twoWayBindings,
  bindingRewriteValidators,
  insertPropertyAccessorsIntoJson: preProcessBindings,
  keyValueArrayContainsKey: (pairs: KeyValue[], key: string): boolean =>
    pairs.some((pair) => pair.key === key),
  parseObjectLiteral,
  preProcessBindings,
  twoWayBindings,
  writeValueToProperty,
};
