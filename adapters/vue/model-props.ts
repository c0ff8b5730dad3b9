import { toHandlerKey, toRaw, type VNode } from 'vue';
import { sameContent } from '../shared/arrays.js';

type Control = HTMLElement & Record<string, unknown>;

/** What the compiler knows of one `v-model`. */
export interface ModelOptions {
  /** The property. Without one, the element says which holds the user's answer. */
  property?: string;
  /** The events after which the property may have changed. */
  events: string[];
  lazy?: boolean;
  trim?: boolean;
  number?: boolean;
}

/** By element and property, the model's value at the last render. */
const rendered = /* @__PURE__ */ new WeakMap<Control, Record<string, unknown>>();

const propertyOf = (element: Control, { property }: ModelOptions): string =>
  property ?? (element.modelProperty as string | undefined) ?? 'value';

const membersOf = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || value instanceof Set ? [...(value as Iterable<unknown>)] : undefined;

function applyModifiers(value: unknown, { trim, number }: ModelOptions): unknown {
  if (typeof value !== 'string') return value;
  const parsed = number ? parseFloat(value) : NaN;
  if (!Number.isNaN(parsed)) return parsed;
  return trim ? value.trim() : value;
}

/** An element finds its value among its choices by identity, and Vue may have put a proxy around either. */
function asListedChoice(element: Control, value: unknown): unknown {
  if (!value || typeof value !== 'object') return value;
  const choices = membersOf(element.options ?? element.items ?? element.rows) ?? [];
  const listed = new Map(choices.map((choice) => [toRaw(choice), choice]));
  const find = (item: unknown): unknown => listed.get(toRaw(item)) ?? toRaw(item);
  return Array.isArray(value) && !listed.has(toRaw(value)) ? value.map(find) : find(value);
}

/** Writes the model's value to the element. */
function show(element: Control, model: unknown, options: ModelOptions): void {
  const name = propertyOf(element, options);
  const members = name === 'checked' ? membersOf(model) : undefined;
  let value = model;
  if (members) value = members.some((member) => toRaw(member) === toRaw(element.value));
  else if (name === 'value') value = asListedChoice(element, model);

  const last = rendered.get(element) ?? {};
  rendered.set(element, { ...last, [name]: value });
  // A lazy or named model learns of a change some time after it is made, and a render in between must not undo it.
  if ((options.lazy || options.property) && name in last && sameContent(last[name], value)) return;
  if (!sameContent(applyModifiers(element[name], options), value)) element[name] = value;
}

/** The value that the model is to have, now that the user has changed the element. */
function nextModelValue(element: Control, model: unknown, options: ModelOptions): unknown {
  const name = propertyOf(element, options);
  const members = name === 'checked' ? membersOf(model) : undefined;
  if (!members) return applyModifiers(element[name], options);
  const next = members.filter((member) => toRaw(member) !== toRaw(element.value));
  if (element.checked) next.push(element.value);
  return model instanceof Set ? new Set(next) : next;
}

/**
 * The props that bind an element to a model; `v-model` compiles to a call of this. The value is assigned in a
 * hook because Vue, given it as a prop, would turn null into 0 or an empty string.
 */
export function modelProps(
  model: unknown,
  assign: (value: unknown) => void,
  options: ModelOptions,
): Record<string, unknown> {
  // Reading the members during the render makes it follow a change in place.
  membersOf(model);

  function update({ el }: VNode): void {
    const element = el as Control;
    if (customElements.get(element.localName)) show(element, model, options);
    else void customElements.whenDefined(element.localName).then(() => show(element, model, options));
  }

  function listener({ target, currentTarget }: Event): void {
    // A field inside a tab fires the same events as the tabs do, and they bubble.
    if (target !== currentTarget) return;
    assign(nextModelValue(target as Control, model, options));
  }

  return {
    onVnodeBeforeMount: update,
    onVnodeUpdated: update,
    ...Object.fromEntries(options.events.map((type) => [toHandlerKey(type), listener])),
  };
}
