// Searching ignores accents. Choosing does not, because `Peña` and `Pena` are different names.
import { fold, withoutCase } from '../shared/data/fold.js';
import { keyOf, type Option } from '../shared/options/option-model.js';

/** The enabled options whose label is `text`. Case is ignored only if no label has the very text. */
function optionsLabelled(text: string, options: readonly Option[]): Option[] {
  const enabled = options.filter(({ disabled }) => !disabled);
  const exact = enabled.filter(({ label }) => label.trim() === text);
  if (exact.length) return exact;
  const wanted = withoutCase(text);
  return enabled.filter(({ label }) => withoutCase(label) === wanted);
}

/** The option that `text` names. A label that options with different values share names none. */
export function optionNamed(text: string, options: readonly Option[]): Option | undefined {
  const named = optionsLabelled(text, options);
  return named.every(({ value }) => keyOf(value) === keyOf(named[0].value)) ? named[0] : undefined;
}

/** The option that Enter takes for `text`: one with that label, or else the first that has each accent typed. */
export function firstMatch(text: string, options: readonly Option[]): Option | undefined {
  const accented = [...withoutCase(text)].filter((letter) => letter !== ' ' && fold(letter) !== letter);
  const hasAccents = (label: string): boolean => accented.every((letter) => label.includes(letter));
  return (
    optionsLabelled(text, options).at(0) ??
    options.find(({ label, disabled }) => !disabled && hasAccents(withoutCase(label)))
  );
}
