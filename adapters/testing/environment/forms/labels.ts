import { defaultAction } from '../../../../src/element/default-action.js';
import { hiddenMember, wrapGetter } from '../patch.js';
import { controlState, isDisabled } from './control-state.js';

const LABELABLE = 'button, input:not([type=hidden]), meter, output, progress, select, textarea';

export function labelsOf(control: HTMLElement): HTMLLabelElement[] {
  const labels = (control.getRootNode() as ParentNode).querySelectorAll('label');
  return [...labels].filter((label) => label.control === control);
}

function customControlOf(label: HTMLLabelElement): HTMLElement | undefined {
  const id = label.getAttribute('for');
  const control =
    id === null
      ? [...label.querySelectorAll('*')].find((each) => controlState(each) ?? each.matches(LABELABLE))
      : (label.getRootNode() as Partial<Document>).getElementById?.(id);
  return control ? controlState(control)?.element : undefined;
}

/** The jsdom of Jest 29 does not pass a label's click on to a custom control, though user-event does so itself. */
function passesClickOn(label: HTMLLabelElement, click: Event): boolean {
  const inner = hiddenMember(label, 'impl') as { control: unknown } | undefined;
  const isFromUserEvent = Object.hasOwn(click, 'defaultPrevented');
  return !inner || !!inner.control || isFromUserEvent;
}

function onClick(click: Event): void {
  const path = click.composedPath();
  const label = path.find((target) => target instanceof HTMLLabelElement);
  const control = label && customControlOf(label);
  if (!control || path.includes(control) || isDisabled(control)) return;
  defaultAction(click, () => {
    control.focus();
    if (!passesClickOn(label, click)) control.click();
  });
}

export function installLabels(): void {
  wrapGetter(
    HTMLLabelElement.prototype,
    'control',
    (label, original) => customControlOf(label) ?? original(),
  );
  document.addEventListener('click', onClick, true);
}
