import { isCustom } from '../../dom/custom-elements.js';
import type { Field } from './custom-field.js';

/** The values of options that are not strings. The DOM itself can hold only strings. */
const optionValues = /* @__PURE__ */ new WeakMap<Element, unknown>();

function writeOption(option: Field, value: unknown): void {
  if (typeof value === 'string') optionValues.delete(option);
  else optionValues.set(option, value);
  option.value = typeof value === 'string' || typeof value === 'number' ? value : '';
}

/** Options in markup hold text, and a model may hold the number or the object that reads as that text. */
function resembles(offered: unknown, value: unknown): boolean {
  if (value === undefined) return offered === '' || offered === null;
  // Knockout compares loosely, which also asks an object for its `valueOf`.
  return offered == value;
}

function writeSelect(select: HTMLSelectElement, given: unknown, allowUnset?: boolean): void {
  const value = given === '' || given === null ? undefined : given;
  const offered = Array.from(select.options, (option) => selectExtensions.readValue(option));
  let index = offered.indexOf(value);
  if (index < 0) index = offered.findIndex((each) => resembles(each, value));
  // A list box, unlike a drop-down, looks right with nothing selected.
  if (index >= 0 || allowUnset || (value === undefined && select.size > 1)) select.selectedIndex = index;
}

/** Reads and writes the value of a field. That of an option, and so of a select, can be of any type. */
export const selectExtensions = {
  readValue(element: Element): unknown {
    if (element.localName !== 'select') {
      return optionValues.has(element) ? optionValues.get(element) : (element as Field).value;
    }
    const { options, selectedIndex } = element as HTMLSelectElement;
    return selectedIndex < 0 ? undefined : selectExtensions.readValue(options[selectedIndex]);
  },

  /** A select keeps its selection when no option has the value, unless `allowUnset` is true. */
  writeValue(element: Element, value: unknown, allowUnset?: boolean): void {
    if (element.localName === 'option') writeOption(element as Field, value);
    else if (element.localName === 'select') writeSelect(element as HTMLSelectElement, value, allowUnset);
    else (element as Field).value = isCustom(element) ? value : (value ?? '');
  },
};
