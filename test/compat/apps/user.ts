export const texts = (root, selector) =>
  [...root.querySelectorAll(selector)].map((node) => node.textContent.trim());

export const click = (root, selector, index = 0) => root.querySelectorAll(selector)[index].click();

/** Edits a field and leaves it. */
export function fill(root, selector, value, index = 0) {
  const field = root.querySelectorAll(selector)[index];
  if (field.localName === 'select')
    field.selectedIndex = [...field.options].findIndex(({ text }) => text === value);
  else field.value = value;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}
