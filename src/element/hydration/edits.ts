// A server's fields take input before any script listens. A render would overwrite it, so it is noted first, and
// announced afterwards with the events that the user's own edit would have caused.
import { matches } from '../built-in.js';

type NativeField = HTMLInputElement & Pick<HTMLSelectElement, 'options'> & { performUpdate?(): void };

const FIELDS = 'input, select, textarea';

/** The types of field whose edit is not finished, and fires no `change`, until the user leaves them. */
const TYPED = /^(text|search|url|tel|email|password|number)/;

/** What can be edited or focused. With `deep`, in nested shadow roots too, which `render` makes elements render first. */
function controlsIn(root: ShadowRoot, deep: boolean, render = false): NativeField[] {
  return [...root.querySelectorAll<NativeField>('*')].flatMap((element) => {
    if (render) element.performUpdate?.();
    const inside = deep && element.shadowRoot ? controlsIn(element.shadowRoot, deep, render) : [];
    return matches(element, `${FIELDS}, button, a, [tabindex]`) ? [element, ...inside] : inside;
  });
}

/** What tells a control from the others of its root, in a new render that may have more or fewer. */
function keyOf(control: Element): string {
  const { host } = control.getRootNode() as Partial<ShadowRoot>;
  const names = [control, host].map((each) => [each?.localName, each?.id, each?.getAttribute('name')]);
  return [...names, (control as NativeField).type].join();
}

/** A function that puts the user's edit into a field, if there has been one. */
function editOf(field: NativeField): ((target: NativeField) => void) | undefined {
  const { type, value, checked, files, options, validity } = field;
  if (!field.matches(FIELDS)) return undefined;
  // The browser alone knows what an untouched field shows, such as a slider's middle, so a copy is reset to find out.
  const form = field.ownerDocument.createElement('form');
  const untouched = form.appendChild(field.cloneNode(true) as NativeField);
  form.reset();

  if (type === 'checkbox' || type === 'radio') {
    // A radio button is unchecked by the edit of another.
    if (checked === untouched.checked || (type === 'radio' && !checked)) return undefined;
    return (target) => {
      target.checked = checked;
    };
  }
  if (options) {
    const selected = [...options].filter((option) => option.selected);
    if ([...options].every((option) => option.selected === untouched.options[option.index].selected))
      return undefined;
    return (target) => {
      for (const option of target.options)
        option.selected = selected.some((each) =>
          target.contains(each) ? each === option : each.value === option.value,
        );
    };
  }
  // Half a number or half a date has no value to tell it by.
  if (value === untouched.value && !validity.badInput) return undefined;
  // A write would cost the caret, the undo history and a word that is being composed, so for now there can be none.
  Object.defineProperty(field, 'value', { configurable: true, get: () => value, set() {} });
  return (target) => {
    if (target.value === value) return;
    if (files) target.files = files;
    else target.value = value;
  };
}

function fireChange(field: Element): void {
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** The browser fires no `change` for text that a script has put in a field, unless the user goes on typing. */
function changeOnLeaving(field: Element): void {
  const fire = (): void => fireChange(field);
  field.addEventListener('blur', fire, { once: true, capture: true });
  field.addEventListener('change', () => field.removeEventListener('blur', fire, true), { once: true });
}

/** For each of `keys`, the control that stands for it in a new render: one with its key, or else in its place. */
function successors(keys: string[], controls: NativeField[]): (NativeField | undefined)[] {
  const unclaimed = controls.map(keyOf);
  const byKey = keys.map((key) => {
    const index = unclaimed.indexOf(key);
    unclaimed[index] = '';
    return controls[index];
  });
  const isInPlace = (index: number): boolean => keys.length === controls.length && !!unclaimed[index];
  return byKey.map(
    (match: NativeField | undefined, index) => match ?? (isInPlace(index) ? controls[index] : undefined),
  );
}

/**
 * Notes what the user has done to the fields in `root`, and returns a function that does it again, which has to be
 * called before the task ends. If the root is `rebuilt` in between, that goes for its nested shadow roots too.
 */
export function noteEdits(root: ShadowRoot, rebuilt: boolean): (() => void) & { hasEdits: boolean } {
  const controls = controlsIn(root, rebuilt);
  const keys = rebuilt ? controls.map(keyOf) : [];
  const focused = controls.findLast(
    (control) => (control.getRootNode() as ShadowRoot).activeElement === control,
  );
  const { selectionStart, selectionEnd = null, selectionDirection } = focused ?? {};
  const edits = controls.map(editOf);

  function putCaret(field: NativeField): void {
    if (rebuilt && selectionStart != null)
      field.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  }

  const repeat = (): void => {
    const fields = rebuilt ? successors(keys, controlsIn(root, true, true)) : controls;
    for (const [index, control] of controls.entries()) {
      const field = fields[index];
      const enter = edits[index];
      if (enter) Reflect.deleteProperty(control, 'value');
      if (!field?.isConnected || field.type !== control.type) continue;
      if (rebuilt && control === focused) {
        // A field may respell its text when it gets the focus, and move the caret to match.
        putCaret(field);
        field.focus();
      }
      if (!enter) continue;
      enter(field);
      if (control === focused) putCaret(field);
      field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      if (control !== focused || !TYPED.test(field.type)) fireChange(field);
      else if (rebuilt) changeOnLeaving(field);
    }
    if (rebuilt && focused && !root.activeElement) (root.host as HTMLElement | undefined)?.focus();
  };
  return Object.assign(repeat, { hasEdits: edits.some(Boolean) });
}
