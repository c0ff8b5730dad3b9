import type { PropertyValues, ReactiveElement } from 'lit';
import { survivesJson } from '../../../src/element/form/saved-state.js';
import { onServer } from '../../../src/element/hydration/on-server.js';
import { seesChildren } from '../../../src/element/hydration/unseen-children.js';
import { property } from '../../../src/element/property.js';
import { detached } from '../../../src/signals/context.js';
import { DEV_MODE } from '../../../src/signals/dev-mode.js';
import { warn } from '../../../src/signals/warn.js';
import { ItemReader } from '../data/item-reader.js';
import { Field } from '../form/field.js';
import { ChildOptions } from './child-options.js';
import { replaceEntries } from './late-entries.js';
import { valueOf } from './option-element.js';
import { OptionList } from './option-list.js';
import {
  formText,
  keyOf,
  optionOfItem,
  sameValues,
  toList,
  type Option,
  type OptionFields,
} from './option-model.js';
import { spellsNothing } from './spelling.js';

/** The properties that say how an option is read from an item. */
const FIELD_PROPERTIES: unknown[] = ['labelField', 'valueField', 'groupField', 'disabledField'];

/** A field that offers options, given as `<option>` children or as `options`. */
export abstract class ChoiceField extends Field {
  /** The options, as primitives or objects. They follow any `<option>` children. JSON in the attribute. */
  @property({ type: Array, default: [] }) accessor options!: readonly unknown[] | null;

  /** The field or dotted path that holds an option's text. */
  @property({ type: String, default: 'label' }) accessor labelField!: string;

  /** The field or dotted path that holds an option's value. An item that lacks it is its own value. */
  @property({ type: String, default: 'value' }) accessor valueField!: string;

  /** The field or dotted path that says whether an option is disabled. */
  @property({ type: String, default: 'disabled' }) accessor disabledField!: string;

  /** The validation message while it is `required` and nothing is chosen. */
  @property({ type: String, default: 'Please make a choice.' }) accessor requiredLabel!: string;

  #value: unknown = null;
  /** What a value that is no array reads as with `multiple`. It is kept, so that each read gives the same array. */
  #valueAsList?: unknown[];
  /** The text of the attribute, while the value comes from it. What it means depends on the options. */
  #written?: string;
  /** Whether the value was last set by `selected` children. */
  #isFromChildren = false;
  /** The values of the children that were `selected` when they were last read. */
  #selectedChildValues: unknown[] = [];
  #inForm?: AbortController;
  readonly #list = new OptionList();
  #listWithoutChildren?: OptionList;
  /** Set for a server's render. Nothing follows the items there, so each refresh would make their options anew. */
  #isListFinal = false;
  readonly #children: ChildOptions = new ChildOptions(this, this.#list, (selectedChanged) =>
    this.#followChildren(selectedChanged),
  );

  readonly #items = new ItemReader<Option>(this, {
    property: 'options',
    reader: () => {
      const { labelField, valueField, groupField, disabledField } = this as OptionFields;
      const fields = { labelField, valueField, groupField, disabledField };
      return (item) => optionOfItem(item, fields);
    },
    splice: (start, count, options) => this.#list.splice(this.#children.count + start, count, options),
    changed: () => this.#optionsChanged(),
  });

  abstract value: unknown;

  /** What `value` reads and writes. @internal */
  protected set choice(value: unknown) {
    this.#value = value;
    this.#written = undefined;
    this.#valueAsList = undefined;
    this.#isFromChildren = false;
  }

  /** @internal */
  protected get choice(): unknown {
    if (this.#isFromChildren && this.#leavesOutChildren) return this.toValue([]);
    if (this.#written !== undefined) {
      const meant = this.#readAttribute(this.#written);
      // A list stays the same array for as long as it has the same members.
      if (
        !this.isMultiple ||
        !sameValues(toList(meant), toList(this.#value)) ||
        !Array.isArray(this.#value)
      ) {
        this.#value = meant;
      }
    }
    if (!this.isMultiple || Array.isArray(this.#value)) return this.#value;
    this.#valueAsList ??= toList(this.#value);
    return this.#valueAsList;
  }

  /** The options that the value stands for. @internal */
  protected abstract get chosen(): Option[];

  /** @internal */
  protected get isMultiple(): boolean {
    return false;
  }

  /** What `value=""` gives. @internal */
  protected get emptyValue(): string | null {
    return null;
  }

  /** Whether a value that has no option is to be expected. @internal */
  protected get takesAnyValue(): boolean {
    return false;
  }

  /** Whether words such as `None` can be an answer, although no option has them. @internal */
  protected get takesAnyText(): boolean {
    return false;
  }

  /** @internal */
  protected get list(): OptionList {
    if (!this.#isListFinal) this.#items.refresh();
    if (!this.#leavesOutChildren) return this.#list;
    this.#listWithoutChildren ??= new OptionList(this.#list.given.slice(this.#children.count));
    return this.#listWithoutChildren;
  }

  /** Whether it has children which this render must not show, because the server did not see them. */
  get #leavesOutChildren(): boolean {
    return !seesChildren(this) && this.#children.count > 0;
  }

  /** @internal */
  protected get values(): unknown[] {
    const { value } = this;
    return this.isMultiple ? toList(value) : [value];
  }

  /** @internal */
  protected toValue(values: unknown[]): unknown {
    return this.isMultiple ? values : (values.at(-1) ?? null);
  }

  /** An object or a date would come back from JSON as something else, so its option is saved by its text. @internal */
  protected override get savedAnswer(): unknown {
    return survivesJson(this.value) ? this.value : { texts: this.chosen.map(formText) };
  }

  /** @internal */
  protected override restoreAnswer(answer: unknown): void {
    const texts = (answer as { texts?: string[] } | null)?.texts;
    if (!texts) {
      this.value = answer;
      return;
    }
    const { given } = this.list;
    const values = texts.map((text) => given.find((option) => formText(option) === text)?.value ?? text);
    this.value = this.toValue(values);
  }

  /** What the text of the attribute means. Where it is another spelling of an option's value, it means that value. */
  #readAttribute(text: string): unknown {
    if (!text && !this.isMultiple) return this.emptyValue;
    const values = (this.isMultiple ? toList(text) : [text]).flatMap((member) => {
      const option = this.list.find(member);
      if (option && keyOf(option.value) === keyOf(member)) return [member];
      if (this.takesAnyText) return [member];
      if (spellsNothing(member)) return [];
      return [option ? option.value : member];
    });
    return this.toValue(values);
  }

  #optionsChanged(): void {
    this.syncForm();
    this.requestUpdate();
  }

  /**
   * Takes the value of the `selected` children. A value that was set in another way wins over them, unless
   * `selectedChanged` says that the page has just set or removed that attribute.
   */
  #followChildren(selectedChanged: boolean): void {
    detached(() => {
      const before = this.#selectedChildValues;
      const selected = this.#children.selected.slice(this.isMultiple ? 0 : -1);
      const now = selected.map(valueOf);
      this.#selectedChildValues = now;
      if (sameValues(now, before)) return;
      const values = this.values.filter((value) => value != null && (value !== '' || this.emptyValue === ''));
      const followsChildren = !values.length || sameValues(values, before);
      // Emptying the value takes both conditions, so that removing a selected child does not lose the value.
      const adopts = now.length ? selectedChanged || followsChildren : selectedChanged && followsChildren;
      if (adopts) this.#chooseChildren(selected);
    });
    this.#optionsChanged();
  }

  #chooseChildren(children: HTMLOptionElement[]): void {
    this.#list.preferred = children.at(-1);
    this.value = this.toValue(children.map(valueOf));
    this.#isFromChildren = true;
  }

  /** A form can be read before the observer has told of new children, and so with entries that are out of date. */
  #onFormData({ formData, target }: FormDataEvent): void {
    if (target !== this.form || !this.name || this.isDisabled) return;
    detached(() => {
      const old = this.formValue;
      this.#children.readPending();
      this.#children.report();
      replaceEntries(formData, this.name, old, this.formValue);
    });
  }

  protected override syncForm(): void {
    this.#children.readPending();
    super.syncForm();
  }

  #warnIfUnmatched(text: string): void {
    const { list } = this;
    if (this.takesAnyText && text.trim() && spellsNothing(text)) {
      warn(this.localName, `value="${text}" is taken as that text; for no value, leave the attribute empty.`);
    }
    if (this.takesAnyValue || this.values.every((value) => keyOf(value) === '' || list.find(value))) return;
    if (!list.given.some((option) => keyOf(option.value) !== '')) return;
    warn(
      this.localName,
      `value="${text}": no option has this value; write it as the option's value is written.`,
    );
  }

  #readChildren(): void {
    this.#children.readPending();
    this.#children.readAll();
    this.#children.report();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (onServer(this)) {
      // A server connects nothing.
      this.#readChildren();
      this.#items.refresh();
      this.#isListFinal = true;
    }
    super.willUpdate(changed);
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (DEV_MODE && this.#written !== undefined && !this.#leavesOutChildren)
      this.#warnIfUnmatched(this.#written);
  }

  override requestUpdate(...args: Parameters<ReactiveElement['requestUpdate']>): void {
    // The form value is updated before the property's signal fires, so the items have to be marked here.
    if (args[0] === 'options') this.#items.noteAssignment();
    else if (FIELD_PROPERTIES.includes(args[0])) this.#items.forget();
    super.requestUpdate(...args);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#readChildren();
  }

  /** @internal */
  override formAssociatedCallback(): void {
    this.#inForm?.abort();
    this.#inForm = new AbortController();
    const { signal } = this.#inForm;
    this.form?.addEventListener('formdata', (event) => this.#onFormData(event), { capture: true, signal });
    super.formAssociatedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name !== 'value') {
      super.attributeChangedCallback(name, old, text);
      return;
    }
    // `value` is converted here, also on a form's reset, so that a linked array is never given text or null.
    detached(() => {
      if (text === null) {
        this.#chooseChildren(
          [...this.querySelectorAll('option')].filter((child) => child.hasAttribute('selected')),
        );
        return;
      }
      this.#list.preferred = undefined;
      const value = this.#readAttribute(text);
      this.value = value;
      // A linked observable may have refused the value or changed it.
      if (sameValues(toList(value), toList(this.value))) this.#written = text;
      this.requestUpdate();
    });
  }
}
