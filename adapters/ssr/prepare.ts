// Readies what `render()` returned for Lit's renderer, which passes over a directive on a tag, such as `model()`, has no
// way to give a value to a `<select>` or a `<textarea>`, and writes `.checked=${false}` as `checked="false"`.
import { digestForTemplateResult } from '@lit-labs/ssr-client';
import { isRenderLightDirective } from '@lit-labs/ssr-client/directives/render-light.js';
import { noChange, nothing, type TemplateResult } from 'lit';
import {
  getDirectiveClass,
  isCompiledTemplateResult,
  isPrimitive,
  isTemplateResult,
} from 'lit/directive-helpers.js';
import { PartType, type PartInfo } from 'lit/directive.js';
import { ModelDirective } from '../../src/element/directives/model.js';
import { bindingsOf, type Binding } from './template-bindings.js';

/** Starts the name of an attribute that a field has only between the two passes. Its value is an index in `fields`. */
export const FIELD_MARK = 'data-field-of-part-';

/** What a template gives a field: the arguments of `model()`, or else a `.value`. */
export type FieldBinding = { source: unknown; name?: string } | { value: unknown };

export interface Prepared {
  value: unknown;
  fields: FieldBinding[];
  /** The digest of each template as it was written, which a browser checks, by that of the marked template. */
  digests: Map<string, string>;
}

/** The properties that Lit's renderer writes as attributes, and whose attribute means true whatever its text. */
const BOOLEANS = new Set(
  `async autofocus autoplay checked controls default defer disabled formnovalidate hidden ismap loop multiple muted
  novalidate open readonly required reversed selected`.split(/\s+/),
);

interface Plan {
  bindings: (Binding | undefined)[];
  /** The template's strings, with a mark in place of each binding that may give a field its value. */
  strings: TemplateStringsArray;
}

const plans = new WeakMap<TemplateStringsArray, Plan>();

function isMarked({ tag, type, name, isWhole }: Binding): boolean {
  if (type === PartType.ELEMENT) return true;
  return (
    type === PartType.PROPERTY && isWhole && name === 'value' && (tag === 'select' || tag === 'textarea')
  );
}

function planFor(given: TemplateStringsArray): Plan {
  const bindings = bindingsOf(given);
  const marked = given.map((text, index) => {
    const binding = bindings[index];
    if (!binding || !isMarked(binding)) return text;
    if (binding.type === PartType.ELEMENT) return `${text} ${FIELD_MARK}${index}=`;
    return text.replace(/\.value(?=\s*=\s*["']?$)/, FIELD_MARK + String(index));
  });
  const isSame = marked.every((text, index) => text === given[index]);
  const plan = { bindings, strings: isSame ? given : Object.assign(marked, { raw: marked }) };
  plans.set(given, plan);
  return plan;
}

const argumentsOf = (result: unknown): unknown[] => (result as { values: unknown[] }).values;

/** What a directive renders on a server. Any other value is its own result. */
function resolve(value: unknown, part: object): unknown {
  const Class = getDirectiveClass(value);
  return Class ? resolve(new Class(part as PartInfo).render(...argumentsOf(value)), part) : value;
}

function boundValue(given: unknown, binding: Binding, { fields }: Prepared): unknown {
  const { tag, type, name, isWhole } = binding;
  if (type === PartType.ELEMENT) {
    if (getDirectiveClass(given) !== ModelDirective) return nothing;
    const [source, property] = argumentsOf(given) as [unknown, string?];
    return fields.push({ source, name: property }) - 1;
  }
  // A custom element takes its properties as they are. Lit writes `hidden` for any tag, though.
  if (type !== PartType.PROPERTY || !isWhole || (tag.includes('-') && name !== 'hidden')) return given;
  const value = resolve(given, { type, name, tagName: tag.toUpperCase() });
  if (value == null || value === nothing || value === noChange) return noChange;
  if (isMarked(binding)) return fields.push({ value }) - 1;
  if (!BOOLEANS.has(name)) return value;
  if (!value) return noChange;
  return tag.includes('-') ? value : '';
}

function markTemplate(template: TemplateResult, prepared: Prepared): TemplateResult {
  if (template.values.length === 0) return template;
  const { bindings, strings } = plans.get(template.strings) ?? planFor(template.strings);
  const values = template.values.map((value, index) => {
    const binding = bindings[index];
    return binding ? boundValue(value, binding, prepared) : childValue(value, prepared);
  });
  const marked = { ...template, strings, values };
  if (strings !== template.strings)
    prepared.digests.set(digestForTemplateResult(marked), digestForTemplateResult(template));
  return marked;
}

function childValue(given: unknown, prepared: Prepared): unknown {
  if (isRenderLightDirective(given)) return given;
  const value = resolve(given, { type: PartType.CHILD });
  if (isPrimitive(value) || isCompiledTemplateResult(value)) return value;
  if (isTemplateResult(value)) return markTemplate(value as TemplateResult, prepared);
  if (Symbol.iterator in (value as object))
    return Array.from(value as Iterable<unknown>, (item) => childValue(item, prepared));
  return value;
}

/** Runs the directives between the tags of `value`, at any depth, and marks the fields that are given a value. */
export function prepare(value: unknown): Prepared {
  const prepared: Prepared = { value, fields: [], digests: new Map() };
  prepared.value = childValue(value, prepared);
  return prepared;
}
