import { elementsOf, NOTICE } from '../elements.mjs';

const FORM_DIRECTIVES = ['ngModel', 'formControl', 'formControlName'];

const has = (entries, name) => entries.some((entry) => entry.name === name);

/** A list with a selection is no form control, but the user changes its value all the same. */
const takesValue = ({ isFormControl, properties, events }) =>
  isFormControl || (has(properties, 'value') && has(events, 'change'));

/** Writes the selector of Angular's value accessor. */
export default function angular(manifest) {
  const selectors = elementsOf(manifest)
    .filter(takesValue)
    .map(({ tag }) => `'${FORM_DIRECTIVES.map((name) => `${tag}[${name}],`).join('')}'`);
  return {
    'adapters/angular/generated/selector.ts': `
      // ${NOTICE}

      /** Angular's compiler has to be able to work this out without running it. */
      export const CONTROL_SELECTOR: string = ${[...selectors, "'[knockonControl]'"].join(' + ')};
    `,
  };
}
