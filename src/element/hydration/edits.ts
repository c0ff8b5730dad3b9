// A server's fields take input before any script listens. A render would overwrite it, so it is noted first, and
// entered again afterwards with the events that the user's own edit would have caused.

type NativeField = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

interface Edit {
  index: number;
  wasFocused: boolean;
  /** Puts the edit into a field, if there was one. */
  enter?(field: NativeField): void;
}

/** With `deep`, the fields in nested shadow roots too. */
function fieldsIn(root: ShadowRoot, deep: boolean): NativeField[] {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    if (element.matches('input, select, textarea')) return [element as NativeField];
    return deep && element.shadowRoot ? fieldsIn(element.shadowRoot, deep) : [];
  });
}

function editOf(field: NativeField): Edit['enter'] {
  const { type, value, checked, files, options, selectionStart, selectionEnd } = field;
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
    const selected = [...options].map((option) => option.selected);
    if (selected.every((each, index) => each === untouched.options[index].selected)) return undefined;
    return (target) => {
      for (const option of target.options) option.selected = selected[option.index];
    };
  }
  if (value === untouched.value) return undefined;
  return (target) => {
    if (target.value === value) return;
    if (files) target.files = files;
    else target.value = value;
    if (selectionStart !== null) target.setSelectionRange(selectionStart, selectionEnd);
  };
}

/**
 * Notes what the user has done to the fields in `root`, and returns a function that does it again. If the root is
 * `rebuilt` in between, that goes for its nested shadow roots and the focus too.
 */
export function noteEdits(root: ShadowRoot, rebuilt: boolean): () => void {
  const edits = fieldsIn(root, rebuilt).map((field, index): Edit => {
    const wasFocused = (field.getRootNode() as ShadowRoot).activeElement === field;
    return { index, wasFocused, enter: editOf(field) };
  });
  const before = fieldsIn(root, rebuilt);

  return () => {
    const after = fieldsIn(root, rebuilt);
    for (const { index, wasFocused, enter } of edits) {
      const field = before[index].isConnected ? before[index] : after[index];
      if (field?.type !== before[index].type) continue;
      if (wasFocused) field.focus();
      if (!enter) continue;
      enter(field);
      field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
      // Text is not finished until the user leaves it.
      if (!wasFocused || !field.matches(':read-write'))
        field.dispatchEvent(new Event('change', { bubbles: true }));
    }
  };
}
