import { isReactive, toHandlerKey, type VNode } from 'vue';
import { sameContent } from '../shared/arrays.js';
import type { Control } from './choices.js';
import {
  applyModifiers,
  valueToShow,
  valueToWrite,
  type Binding,
  type ModelOptions,
} from './model-values.js';

type Field = HTMLElement & Control;

/** One `v-model` on one element, from render to render. */
class ModelLink {
  readonly #field: Field;
  #options!: ModelOptions;
  #model: unknown;
  #props: Binding['props'] = {};
  #shown?: { value: unknown };
  /** Whether the user has made an edit that a lazy model has yet to hear of. */
  #isEditing = false;
  #composition?: { hasInput: boolean };

  constructor(field: Field) {
    this.#field = field;
  }

  get #binding(): Binding {
    const { property: named, defaultProperty = 'value' } = this.#options;
    const property = named ?? (this.#field.modelProperty as string | undefined) ?? defaultProperty;
    return { control: this.#field, property, model: this.#model, props: this.#props };
  }

  /** Whether the modifiers may rewrite the field's text, which in any other field has a form of its own. */
  get #isPlainText(): boolean {
    // A library has `<text-input>` under a tag of its own, so it is known by a property.
    return 'multiline' in this.#field && this.#binding.property === 'value';
  }

  render(model: unknown, options: ModelOptions, props: Binding['props']): void {
    this.#model = model;
    this.#options = options;
    this.#props = props;
    const { localName } = this.#field;
    if (customElements.get(localName)) this.show();
    else void customElements.whenDefined(localName).then(() => this.show());
  }

  /** Writes the model's value to the element. */
  show(): void {
    if (this.#composition) return;
    const binding = this.#binding;
    const value = valueToShow(binding);
    const isUnchanged = !!this.#shown && sameContent(this.#shown.value, value);
    this.#shown = { value };
    // A lazy or named model learns of a change some time after it is made, and a render in between must not undo it.
    if (isUnchanged && (this.#isEditing || this.#options.property)) return;
    const current = this.#field[binding.property];
    // Vue leaves text alone if it means the model's value, unless that is a number with zeros in front.
    const isPadded = this.#options.number && this.#isPlainText && /^0\d/.test(String(current));
    const meant = isPadded ? current : applyModifiers(current, this.#options);
    if (!sameContent(meant, value)) this.#field[binding.property] = value;
  }

  /** Follows an event of the element's own, and calls `assign` if the model is to change. */
  hear(type: string, assign: (value: unknown) => void): void {
    const options = this.#options;
    let isDue = options.events.includes(type);
    if (type === 'compositionstart') this.#composition = { hasInput: false };
    // As in a native field, the model does not hear of text that an input method has yet to finish.
    if (type === 'input' && this.#composition) {
      this.#composition.hasInput ||= isDue;
      isDue = false;
    }
    if (type === 'compositionend' || type === 'change') {
      isDue ||= !!this.#composition?.hasInput;
      this.#composition = undefined;
    }
    if (options.lazy && (type === 'input' || type === 'change')) this.#isEditing = type === 'input';

    if (isDue) assign(valueToWrite(this.#binding, options));
    if (type === 'change' && (options.trim || options.number) && this.#isPlainText) {
      this.#field.value = String(applyModifiers(this.#field.value, options));
    }
  }
}

/** By element, and by the property that the `v-model` names. */
const links = /* @__PURE__ */ new WeakMap<object, Map<string | undefined, ModelLink>>();

function linkOf(field: Field, { property }: ModelOptions): ModelLink {
  const own = links.get(field) ?? new Map<string | undefined, ModelLink>();
  const link = own.get(property) ?? new ModelLink(field);
  links.set(field, own.set(property, link));
  return link;
}

/** Looks each model up again, after the element's choices have changed without a render. */
export function showModels(element: Element): void {
  links.get(element)?.forEach((link) => link.show());
}

/** Reading all of a model during the render makes that follow a change in place. */
function readDeeply(value: unknown, seen = new Set<unknown>()): void {
  if (!isReactive(value) || seen.has(value)) return;
  seen.add(value);
  for (const member of value instanceof Set ? value : Object.values(value as object))
    readDeeply(member, seen);
}

/** Vue would take `onValueChanged` for a listener of `value-changed`. */
const listenerKey = (type: string): string => (/^[a-z]+$/.test(type) ? toHandlerKey(type) : `on:${type}`);

/**
 * The props that bind an element to a model; `v-model` compiles to a call of this. The value is assigned in a
 * hook because Vue, given it as a prop, would turn null into 0 or an empty string.
 */
export function modelProps(
  model: unknown,
  assign: (value: unknown) => void,
  options: ModelOptions,
): Record<string, unknown> {
  readDeeply(model);

  function update({ el, props }: VNode): void {
    linkOf(el as Field, options).render(model, options, props ?? {});
  }

  function listener({ type, target, currentTarget }: Event): void {
    // A field inside a tab fires the same events as the tabs do, and they bubble.
    if (target === currentTarget) linkOf(target as Field, options).hear(type, assign);
  }

  const types = [...options.events, 'input', 'change', 'compositionstart', 'compositionend'];
  return {
    onVnodeBeforeMount: update,
    onVnodeUpdated: update,
    ...Object.fromEntries(types.map((type) => [listenerKey(type), listener])),
  };
}
