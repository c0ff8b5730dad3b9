import { settled } from 'knockon/testing';

let page;

/** Shows the markup, gives its first element the properties, and returns that element. */
export async function show(markup, properties) {
  page?.remove();
  page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = markup;
  Object.assign(page.firstElementChild, properties);
  await settled();
  return page.firstElementChild;
}

export async function clearPage() {
  page?.remove();
  await settled();
}

export const entries = (form, submitter) =>
  [...new FormData(form, submitter)].map(([name, value]) => `${name}=${value.name ?? value}`);

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

export const text = (element) => element.textContent.replace(/\s+/g, ' ').trim();

/** The message of the error that `action` throws or rejects with. */
export async function failure(action) {
  try {
    await action();
  } catch (error) {
    return error.message;
  }
  return 'no error';
}

export function record(target, types, read = (event) => event.type) {
  const heard = [];
  for (const type of types) target.addEventListener(type, (event) => heard.push(read(event)));
  return heard;
}

export function submissions(form) {
  return record(form, ['submit'], (event) => {
    event.preventDefault();
    return entries(form, event.submitter ?? undefined);
  });
}

export async function press(key) {
  let target = document.activeElement;
  while (target.shadowRoot?.activeElement) target = target.shadowRoot.activeElement;
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true, cancelable: true, composed: true }));
  await settled();
}

const OPTIONS =
  '<option value="s">Small</option><option value="m">Medium</option><option value="l" disabled>Large</option>';

/** Each control's tag, attributes and children, a value to fill in, what it then holds, and what it submits. */
export const CONTROLS = [
  ['text-input', '', '', 'Ann', 'Ann', ['Ann']],
  ['text-input', 'multiline', '', 'Ann', 'Ann', ['Ann']],
  ['number-input', '', '', 2.5, 2.5, ['2.5']],
  ['number-input', 'lang="de"', '', 1234.5, 1234.5, ['1234.5']],
  ['number-input', 'format="percent"', '', 0.25, 0.25, ['0.25']],
  ['masked-input', 'mask="999-999"', '', '123456', '123-456', ['123-456']],
  ['date-input', '', '', '2027-02-01', '2027-02-01', ['2027-02-01']],
  ['date-input', 'min="2020-01-01"', '', new Date(2027, 1, 1, 12), '2027-02-01', ['2027-02-01']],
  ['range-input', 'step="5"', '', 35, 35, ['35']],
  ['tag-input', '', '', ['a', 'b, c'], ['a', 'b, c'], ['a', 'b, c']],
  ['checkbox-input', '', '', true, true, ['on']],
  ['switch-input', '', '', true, true, ['on']],
  ['select-input', '', OPTIONS, 'Medium', 'm', ['m']],
  ['select-input', 'multiple', OPTIONS, ['s', 'Medium'], ['s', 'm'], ['s', 'm']],
  ['combo-box', '', OPTIONS, 'm', 'm', ['m']],
  ['combo-box', 'allow-custom', OPTIONS, 'Huge', 'Huge', ['Huge']],
  ['radio-group', '', OPTIONS, 'Medium', 'm', ['m']],
  ['like-widget', '', '', 'dislike', 'dislike', ['dislike']],
  ['like-widget', 'mode="toggle"', '', true, true, ['like']],
  ['file-drop', '', '', new File(['x'], 'a.txt'), ['a.txt'], ['a.txt']],
].map(([tag, attributes, children, given, held, sent]) => ({
  title: `<${`${tag} ${attributes}`.trim()}>`,
  markup: (more = '') =>
    `<${tag} name="x" ${tag === 'like-widget' ? 'aria-label' : 'label'}="Field" ${attributes} ${more}>${children}</${tag}>`,
  given,
  held,
  sent: sent.map((value) => `x=${value}`),
}));

export const plain = (value) => (Array.isArray(value) ? value.map((each) => each.name ?? each) : value);
