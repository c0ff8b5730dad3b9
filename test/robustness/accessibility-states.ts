import { waitUntil } from '@open-wc/testing';
import '../../elements/define.js';

/** A way that an element can look. */
export interface State {
  attributes?: string;
  content?: string;
  properties?: object;
  /** Takes the rendered element the rest of the way. */
  act?: (el: any) => unknown;
  /** Matches the element, or something in its shadow root, once it is in the state. */
  shows?: string;
}

const OPTIONS = '<option>Apple</option><option>Pear</option><option disabled>Plum</option>';
const GROUPS = `${OPTIONS}<optgroup label="Berries"><option>Currant</option></optgroup>`;
const TYPES = ['info', 'success', 'warning', 'danger'];
const VARIANTS = ['secondary', 'ghost', 'success', 'warning', 'danger'];
const ITEMS = [{ label: 'Apple', badge: 3 }, ...TYPES.map((type) => ({ label: 'Pear', badge: 12, type }))];
const ROWS = [
  { fruit: 'Apple', stock: 120 },
  { fruit: 'Pear', stock: 8 },
];
const TABLE = { rows: ROWS, columns: [{ field: 'fruit', label: 'Fruit', sortable: true }, 'stock'] };
const MENU = '<button>Cut</button><button disabled>Paste</button><hr><button>Delete</button>';
const PANELS = '<p label="Apple">Crisp</p><p label="Pear">Soft</p><p label="Plum" disabled>Sour</p>';

const never = () => new Promise(() => {});
const refuse = () => Promise.reject(new Error('Offline'));
const show = (el) => void el.show();
const loadMore = (el) => void el.loadMore();
const file = () => new File(['a'.repeat(2400)], 'notes.txt');

function type(el, text) {
  const input = el.shadowRoot.querySelector('input');
  input.focus();
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

function openList(el) {
  el.focus();
  const init = { key: 'ArrowDown', bubbles: true, composed: true, cancelable: true };
  el.shadowRoot.activeElement.dispatchEvent(new KeyboardEvent('keydown', init));
}

function choose(el) {
  const transfer = new DataTransfer();
  transfer.items.add(file());
  const input = el.shadowRoot.querySelector('input[type=file]');
  input.files = transfer.files;
  input.dispatchEvent(new Event('change'));
}

function drag(el) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file());
  const zone = el.shadowRoot.querySelector('input[type=file]');
  zone.dispatchEvent(new DragEvent('dragenter', { dataTransfer, bubbles: true, composed: true }));
}

function invalidate(el) {
  if (el.validity.valid) el.setCustomValidity('Pick another');
  el.reportValidity();
  el.blur();
}

/** The states that every form control has. `filled` is the properties that give it a value. */
function control(filled: object): Record<string, State> {
  return {
    rest: {},
    filled: { properties: filled },
    disabled: { attributes: 'disabled', properties: filled, shows: ':disabled' },
    readonly: { attributes: 'readonly', properties: filled, shows: ':state(readonly)' },
    invalid: { attributes: 'required', act: invalidate, shows: ':state(user-invalid)' },
  };
}

/** Gives every state the attributes and content that the element always needs. */
function based(attributes: string, content: string, states: Record<string, State>): Record<string, State> {
  return Object.fromEntries(
    Object.entries(states).map(([name, state]) => [
      name,
      { content, ...state, attributes: `${attributes} ${state.attributes ?? ''}` },
    ]),
  );
}

const FIELD = 'label="Fruit" hint="Ripe ones"';
const TYPED = `${FIELD} placeholder="Any"`;
const LIST = {
  ...control({ value: 'Pear' }),
  open: { properties: { value: 'Pear' }, act: openList, shows: ':state(open)' },
  empty: { content: '', act: openList, shows: '[part=message]' },
};

export const STATES: Record<string, Record<string, State>> = {
  'text-input': based(`${TYPED} clearable`, '', {
    ...control({ value: 'Pear' }),
    multiline: { attributes: 'multiline value="Pear"' },
  }),
  'number-input': based(TYPED, '', {
    ...control({ value: 1234.5 }),
    unreadable: { act: (el) => (type(el, 'Pear'), invalidate(el)), shows: ':state(user-invalid)' },
  }),
  'masked-input': based(`${FIELD} mask="99-99"`, '', {
    ...control({ value: '12-34' }),
    incomplete: { attributes: 'value="12"', act: invalidate, shows: ':state(user-invalid)' },
  }),
  'date-input': based(FIELD, '', control({ value: '2024-02-29' })),
  'select-input': based(`${TYPED} clearable`, GROUPS, {
    ...LIST,
    multiple: { attributes: 'multiple', properties: { value: ['Apple', 'Pear'] } },
  }),
  'combo-box': based(`${TYPED} clearable`, GROUPS, {
    ...LIST,
    unmatched: { act: (el) => type(el, 'Quince'), shows: '[part=message]' },
    loading: { content: '', properties: { source: never }, act: openList, shows: ':state(loading)' },
    failed: { content: '', properties: { source: refuse }, act: openList, shows: '.popup button' },
  }),
  'tag-input': based(TYPED, '', control({ value: ['Apple', 'Pear'] })),
  'checkbox-input': based('hint="Ripe ones"', 'Fruit', {
    ...control({ checked: true }),
    indeterminate: { attributes: 'indeterminate', shows: ':state(indeterminate)' },
  }),
  'switch-input': based('hint="Ripe ones"', 'Fruit', control({ checked: true })),
  'radio-group': based(FIELD, OPTIONS, control({ value: 'Pear' })),
  'range-input': based(FIELD, '', control({ value: 30 })),
  'like-widget': based('aria-label="Fruit" likes="12" dislikes="3"', '', {
    ...control({ value: 'like' }),
    disliked: { attributes: 'value="dislike"', shows: ':state(disliked)' },
    toggle: { attributes: 'mode="toggle" checked', shows: ':state(checked)' },
  }),
  'file-drop': based(FIELD, '', {
    ...control({ value: [file()] }),
    dragging: { act: drag, shows: ':state(dragging)' },
    refused: { attributes: 'max-size="1000"', act: choose, shows: '[part=rejection]' },
    uploading: { properties: { upload: never }, act: choose, shows: ':state(uploading)' },
    uploaded: { properties: { upload: async () => {} }, act: choose, shows: '[data-state=done]' },
    failed: { properties: { upload: refuse }, act: choose, shows: '[data-state=failed]' },
  }),
  'loading-button': based('', 'Save', {
    rest: {},
    ...Object.fromEntries(VARIANTS.map((variant) => [variant, { attributes: `variant="${variant}"` }])),
    disabled: { attributes: 'disabled', shows: ':disabled' },
    loading: { attributes: 'loading', shows: ':state(loading)' },
  }),
  'drop-down': based('label="Edit"', MENU, {
    rest: {},
    disabled: { attributes: 'disabled', shows: ':disabled' },
    open: { act: show, shows: ':state(open)' },
  }),
  'progress-bar': based('label="Copying" show-value', '', {
    rest: { attributes: 'value="40"' },
    indeterminate: { attributes: 'indeterminate', shows: ':state(indeterminate)' },
    complete: { attributes: 'value="100"', shows: ':state(complete)' },
  }),
  'tab-group': based('label="Fruit"', PANELS, {
    rest: {},
    vertical: { attributes: 'orientation="vertical"' },
  }),
  'list-group': based('label="Fruit"', '', {
    rest: { attributes: 'selection="single"', properties: { items: ITEMS } },
    static: { properties: { items: ITEMS } },
    selected: { attributes: 'selection="multiple"', properties: { items: ITEMS, value: ITEMS } },
    virtual: { attributes: 'virtual', properties: { items: ITEMS }, shows: '[part~=item]' },
    empty: { shows: ':state(empty)' },
  }),
  'data-table': based('label="Fruit"', '', {
    rest: { attributes: 'selection="single"', properties: TABLE },
    sorted: { attributes: 'sort-field="fruit"', properties: TABLE, shows: '[aria-sort]' },
    selected: { attributes: 'selection="multiple"', properties: { ...TABLE, value: [ROWS[0]] } },
    virtual: { attributes: 'virtual', properties: TABLE, shows: '[part~=row]' },
    loading: { attributes: 'loading', properties: TABLE, shows: ':state(loading)' },
    empty: { properties: { ...TABLE, rows: [] }, shows: ':state(empty)' },
  }),
  'infinite-scroll': based('manual', '', {
    rest: { properties: { load: never, items: ['Apple'] }, shows: ':state(idle)' },
    loading: { properties: { load: never }, act: loadMore, shows: ':state(loading)' },
    error: { properties: { load: refuse }, act: loadMore, shows: ':state(error)' },
    end: { properties: { load: () => [], items: ['Apple'] }, act: loadMore, shows: ':state(end)' },
    empty: { properties: { load: () => [] }, act: loadMore, shows: ':state(end)' },
  }),
  'tool-tip': based('text="Keeps a draft"', '<loading-button>Save</loading-button>', {
    rest: {},
    open: { act: show, shows: ':state(open)' },
  }),
  'toast-stack': based('duration="0"', '', {
    rest: {},
    open: {
      act: (el) => TYPES.forEach((type) => el.show('Saved', { type, action: { label: 'Undo' } })),
      shows: '[part~=toast]',
    },
  }),
  'modal-dialog': based('heading="Delete"', '<p>Sure</p><loading-button slot="footer">Yes</loading-button>', {
    rest: {},
    open: { act: show, shows: ':state(open)' },
  }),
};

/** Puts an element in `parent`, and resolves with it once it is in the state. */
export async function enter(parent: Element, tag: string, state: State): Promise<any> {
  const { attributes, content, properties, act, shows } = state;
  parent.insertAdjacentHTML('beforeend', `<${tag} ${attributes}>${content}</${tag}>`);
  const el: any = Object.assign(parent.lastElementChild!, properties);
  await el.updateComplete;
  act?.(el);
  if (shows) {
    const reached = () => el.matches(shows) || el.shadowRoot.querySelector(shows);
    await waitUntil(reached, `<${tag}> never showed ${shows}`, { interval: 5, timeout: 8000 });
  }
  await el.updateComplete;
  return el;
}
