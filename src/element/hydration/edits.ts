// A server's fields take input before any script listens. A render would overwrite it, so it is noted first, and
// announced afterwards with the events that the user's own edit would have caused.

type NativeField = HTMLInputElement & Pick<HTMLSelectElement, 'options'> & { performUpdate?(): void };

const FIELDS = 'input, select, textarea';

/** The types of field whose edit is not finished, and fires no `change`, until the user leaves them. */
const TYPED = /^(text|search|url|tel|email|password|number)/;

/** What can be edited or focused. With `deep`, in nested shadow roots too, which `render` makes elements render first. */
function controlsIn(root: ShadowRoot, deep: boolean, render = false): NativeField[] {
  return [...root.querySelectorAll<NativeField>('*')].flatMap((element) => {
    if (render) element.performUpdate?.();
    const inside = deep && element.shadowRoot ? controlsIn(element.shadowRoot, deep, render) : [];
    return element.matches(`${FIELDS}, button, a, [tabindex]`) ? [element, ...inside] : inside;
  });
}

/** What tells a control from the others of its root, in a new render that may have more or fewer. */
function keyOf(control: Element): string {
  const { host } = control.getRootNode() as Partial<ShadowRoot>;
  const names = [control, host].map((each) => [each?.localName, each?.id, each?.getAttribute('name')]);
  return `${names.join()},${(control as NativeField).type}`;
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

/**
 * Notes what the user has done to the fields in `root`, and returns a function that does it again, which has to be
 * called before the task ends. If the root is `rebuilt` in between, that goes for its nested shadow roots too.
 */
export function noteEdits(root: ShadowRoot, rebuilt: boolean): () => void {
  const noted = controlsIn(root, rebuilt).map((control) => ({
    control,
    key: keyOf(control),
    wasFocused:
      (control.getRootNode() as ShadowRoot).activeElement === control && !control.shadowRoot?.activeElement,
    selection: [control.selectionStart, control.selectionEnd, control.selectionDirection] as [
      number,
      number,
      'none',
    ],
    enter: editOf(control),
  }));

  return () => {
    const unclaimed = rebuilt ? controlsIn(root, true, true) : [];
    const keys = unclaimed.map(keyOf);
    for (const { control, key, wasFocused, selection, enter } of noted) {
      if (enter) Reflect.deleteProperty(control, 'value');
      const index = keys.indexOf(key);
      keys[index] = '';
      const field = root.contains(control) ? control : (unclaimed[index] as NativeField | undefined);
      if (!field) continue;
      if (wasFocused && field !== control) field.focus();
      enter?.(field);
      if (wasFocused && field !== control && selection[0] != null) field.setSelectionRange(...selection);
      if (!enter) continue;
      field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      if (!wasFocused || !TYPED.test(field.type)) field.dispatchEvent(new Event('change', { bubbles: true }));
    }
  };
}
