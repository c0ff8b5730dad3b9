import type { ComboBox } from '../../../elements/combo-box/combo-box.js';
import type { SelectInput } from '../../../elements/select-input/select-input.js';
import type { ChoiceField } from '../../../elements/shared/options/choice-field.js';
import { shadowHost } from '../../../src/element/shadow-host.js';
import { describe } from '../../../src/signals/describe.js';
import { describeElement, obstacleToUsing } from '../accessibility.js';
import { getByLabel } from '../find.js';
import { fireInput } from '../gestures.js';
import { outsideAct, settled } from '../settled.js';
import { elementsUnder, isFormAssociated, requireDom } from '../tree.js';
import { fillCheckbox, fillComboBox, fillNativeSelect, fillRadios, fillSelect, fillVote } from './choices.js';
import { fillFiles } from './files.js';
import { Refusal } from './refusal.js';
import { fillRange, fillTags, fillText } from './text.js';

/** Text, a number, a date, a state, a file, an option's label or value, or an array of those. `null` clears. */
export type FillValue = string | number | boolean | object | null;

type Control = HTMLElement & { modelProperty?: string; value?: unknown };

const FIELD =
  'input:not([type=button], [type=submit], [type=reset], [type=image], [type=hidden]), textarea, select';

/** The control that `element` is the inner field of, or else the element. */
function controlOf(element: HTMLElement, value: unknown): Control {
  const host = shadowHost(element.getRootNode());
  if (!host || !isFormAssociated(host)) return element;
  const isOneOfMany = element.matches('[type=radio]') ? value === true : fieldsOf(host).length > 1;
  return isOneOfMany && element.matches(FIELD) ? element : (host as Control);
}

/** The native fields that the control draws itself, which leaves out any that the page has put in its slots. */
function fieldsOf(control: Element): HTMLInputElement[] {
  if (control.matches(FIELD)) return [control as HTMLInputElement];
  const fields = elementsUnder(control).filter((each) => each.matches(FIELD)) as HTMLInputElement[];
  return control.shadowRoot ? fields.filter((each) => !control.contains(each)) : fields;
}

function fillField(control: Control, field: HTMLInputElement, value: unknown): Promise<void> | undefined {
  if (field.type === 'file') return fillFiles(control, field, value);
  if (field.readOnly) throw new Refusal('it is read-only');
  if ('tagBlankLabel' in control) return fillTags(control, field, value);
  if (field instanceof HTMLSelectElement) fillNativeSelect(field, value);
  else if (field.type === 'checkbox' || field.type === 'radio') fillCheckbox(field, value);
  else if (field.type === 'range') fillRange(field, value);
  else fillText(control, field, value);
  return undefined;
}

/** For a control of one's own that has no field to type in. It does what that control would do on an edit. */
function assign(control: Control, property: string, value: unknown): void {
  const before: unknown = Reflect.get(control, property);
  if (Object.is(before, value)) return;
  Reflect.set(control, property, value);
  if (Object.is(Reflect.get(control, property), before)) throw new Refusal(`it has kept ${describe(before)}`);
  fireInput(control);
  // A `FormControl` starts to show its message when it fires this.
  if ('emit' in control && typeof control.emit === 'function') control.emit('change');
  else control.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
}

/** Controls are told apart by what they have and not by their tags, because a library may give them a prefix. */
async function enter(control: Control, value: unknown): Promise<void> {
  const obstacle = obstacleToUsing(control) ?? (control.hasAttribute('readonly') && 'read-only');
  if (obstacle) throw new Refusal(`it is ${obstacle}`);
  const fields = fieldsOf(control);
  const hasOptions = 'labelField' in control && isFormAssociated(control);
  const box = hasOptions && control.shadowRoot?.querySelector<HTMLElement>('[role=combobox]');
  const areRadios =
    fields.length > 0 && fields.every(({ type }) => type === 'radio') && fields[0] !== control;

  if (box instanceof HTMLInputElement) await fillComboBox(control as ComboBox, box, value);
  else if (box) await fillSelect(control as SelectInput, box, value);
  else if (hasOptions) fillRadios(fields, value, control as ChoiceField);
  else if (areRadios) fillRadios(fields, value);
  else if ('dislikeLabel' in control) fillVote(control as Required<Control>, value);
  else if (fields.length === 1) await fillField(control, fields[0], value);
  else if (isFormAssociated(control) && control.modelProperty) assign(control, control.modelProperty, value);
  else throw new Refusal('it is not a form control');
}

/**
 * Enters a value as a user would, leaves the control, and waits for what that renders. Rejects if a user could not.
 *
 * @param target The control, the field inside it, or its label.
 */
export async function fill(target: Element | string | RegExp, value: FillValue): Promise<void> {
  requireDom('fill');
  if (target == null)
    throw new TypeError(`fill: expected a control or its label, but got ${String(target)}.`);
  await outsideAct(async () => {
    await settled();
    const control = controlOf(
      target instanceof Element ? (target as HTMLElement) : getByLabel(target),
      value,
    );
    try {
      if ((value as unknown) === undefined) throw new Refusal('pass null to clear it');
      await enter(control, value);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Error(
        `fill: cannot enter ${describe(value)} in ${describeElement(control)}: ${error.message}.`,
      );
    }
    await settled();
  });
}
