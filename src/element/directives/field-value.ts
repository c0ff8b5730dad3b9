/** A native form field, or a custom element that keeps its value in a property. */
export type Field = HTMLElement & Record<string, unknown>;

// These go by name, because each window has its own classes.
const isSelect = (field: Element): field is HTMLSelectElement => field.localName === 'select';
const isInput = (field: Element): field is HTMLInputElement => field.localName === 'input';

/** A choice's value is always text. A model that holds numbers or booleans goes on holding them. */
function typedLike(sample: unknown, text: string): unknown {
  if (typeof sample === 'number' && String(Number(text)) === text) return Number(text);
  if (typeof sample === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
  return text;
}

/** Whether a model's `list` holds the choice whose value is `text`. */
export function choosesOption(list: unknown, text: unknown): boolean {
  return Array.isArray(list) && list.some((item) => String(item) === text);
}

/** Whether a model's `value` checks the checkbox or radio button whose own value is `text`. */
export function ticksInput(value: unknown, type: 'checkbox' | 'radio', text: unknown): boolean {
  if (type === 'radio') return value != null && String(value as string) === text;
  return Array.isArray(value) ? choosesOption(value, text) : !!value;
}

/** What the model is to hold for the state of `field`. `held` is what it holds, and `sample` shows its type. */
export function readField(field: Field, name: string, held: unknown, sample = held): unknown {
  if (isSelect(field)) {
    return field.multiple
      ? Array.from(field.selectedOptions, ({ value }) => typedLike(sample, value))
      : typedLike(sample, field.value);
  }
  if (!isInput(field)) return field[name];
  const { type, value, checked } = field;
  if (type === 'number' || type === 'range') return value === '' ? null : field.valueAsNumber;
  if (type === 'radio') return checked ? typedLike(sample, value) : held;
  if (type !== 'checkbox') return value;
  if (!Array.isArray(held)) return checked;
  const others = held.filter((item) => String(item) !== value);
  return checked ? [...others, typedLike(sample, value)] : others;
}

export function writeField(field: Field, name: string, value: unknown): void {
  const type = isInput(field) && field.type;
  if (isSelect(field) && field.multiple) {
    for (const option of field.options) option.selected = choosesOption(value, option.value);
  } else if (type === 'radio' || type === 'checkbox') field.checked = ticksInput(value, type, field.value);
  // Writing what the field already holds would move the caret, or turn "1.0" into "1" under the user's hands.
  else if (readField(field, name, value) !== value)
    field[name] = field.localName.includes('-') ? value : (value ?? '');
}
