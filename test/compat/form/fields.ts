export function fire(element, type) {
  element.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Edits a field as a script or a form filler does. */
export function enter(field, value, type = 'change') {
  field.value = value;
  fire(field, type);
}

export function choose(select, index) {
  select.selectedIndex = index;
  fire(select, 'change');
}

export const texts = (options) => Array.from(options, (option) => option.text);

/** The values that an observable notifies from now on. */
export function record(source) {
  const values = [];
  source.subscribe((value) => values.push(Array.isArray(value) ? [...value] : value));
  return values;
}
