/** What a user or a page does with a form control. Each scenario returns what could be seen of the outcome. */
import { fixtureCleanup, fixtureSync, nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { click, recordEvents } from './form-suite.js';
import { nextTask } from './page.js';

/** A control, or its native twin. */
export interface Subject {
  /** Its markup with these attributes: empty, or with a value to start with. */
  markup(attributes: string, filled?: boolean): string;
  /** Takes it from empty to that value, by real keys or clicks. */
  fill(control: any): Promise<unknown>;
}

const SAVE = '<button id="save" value="save">Save</button>';

const answers = (form) => new FormData(form).getAll('answer').map((entry: any) => entry.name ?? entry);
const focused = () => document.activeElement.id;
const rendered = (root) => Promise.all([...root.querySelectorAll('*')].map((each) => each.updateComplete));

/** Puts a form on an empty page. In `layout`, a `$` stands for the control. `log` lists the submitters. */
async function setUp(subject: Subject, { layout = '$', attributes = '', filled = false } = {}) {
  fixtureCleanup();
  const markup = subject.markup(`id="it" name="answer" ${attributes}`, filled);
  const page = fixtureSync(`<div><form id="form">${layout.replace('$', markup)}</form></div>`);
  const form = page.firstElementChild as HTMLFormElement;
  const log: string[] = [];
  page.addEventListener('submit', (event: any) => {
    event.preventDefault();
    log.push(event.submitter?.value ?? 'no button');
  });
  await rendered(page);
  return { page, form, log, control: page.querySelector<any>('#it'), save: page.querySelector('#save') };
}

/** Presses Enter in a filled control. `prepare` gets the page first. */
const enterIn =
  (layout: string, prepare?: (page: Element) => void) =>
  async (subject: Subject): Promise<unknown> => {
    const { page, control, log } = await setUp(subject, { layout, filled: true });
    prepare?.(page);
    control.focus();
    await sendKeys({ press: 'Enter' });
    await nextTask();
    return log;
  };

const cancel = (type: string) => (page: Element) =>
  page.addEventListener(type, (event) => event.preventDefault(), true);

const VALUES = {
  async 'submits what it starts with'(subject: Subject) {
    return answers((await setUp(subject, { filled: true })).form);
  },

  async 'submits what the user enters, and fires input and then change'(subject: Subject) {
    const { form, control } = await setUp(subject);
    const events = recordEvents(form);
    await subject.fill(control);
    control.blur();
    return [answers(form), [...new Set(events.map((event) => event.split(',')[0]))]];
  },

  async 'is reset, with no event'(subject: Subject) {
    const { form, control } = await setUp(subject);
    const before = answers(form);
    await subject.fill(control);
    control.blur();
    const events = recordEvents(form);
    form.reset();
    return [answers(form).join() === before.join(), events];
  },

  async 'follows its name and its form attribute'(subject: Subject) {
    const { page, form, control } = await setUp(subject, { attributes: 'form="form"', filled: true });
    page.append(control);
    control.name = 'other';
    return [control.form === form, answers(form), new FormData(form).getAll('other').length];
  },

  async 'is left out while it or its fieldset is disabled'(subject: Subject) {
    const { form, control } = await setUp(subject, {
      layout: '<fieldset disabled>$</fieldset>',
      filled: true,
    });
    const seen = [answers(form), control.matches(':disabled'), control.willValidate];
    form.querySelector('fieldset').disabled = false;
    seen.push(answers(form), control.willValidate);
    control.disabled = true;
    return [...seen, answers(form), control.matches(':disabled')];
  },

  async 'has the native type'(subject: Subject) {
    const { control } = await setUp(subject);
    // A framework assigns the type that a template gives.
    const { type } = control;
    if (!type.startsWith('select') && control.localName !== 'textarea') control.type = type;
    return control.type;
  },
};

const VALIDATION = {
  async 'is invalid while required and empty'(subject: Subject) {
    const { form, control } = await setUp(subject, { attributes: 'required' });
    const before = [control.validity.valueMissing, control.matches(':invalid'), form.checkValidity()];
    await subject.fill(control);
    control.blur();
    return [...before, control.validity.valid];
  },

  async 'takes a custom message, and gives it back'(subject: Subject) {
    const { form, control } = await setUp(subject, { filled: true });
    control.setCustomValidity('Taken');
    const seen = [control.validationMessage, control.validity.customError, form.checkValidity()];
    control.setCustomValidity('');
    return [...seen, form.checkValidity()];
  },

  async 'takes focus when it is the first to stop a submission'(subject: Subject) {
    const { control, save, log } = await setUp(subject, { layout: `${SAVE}$<input id="after" required>` });
    control.setCustomValidity('Taken');
    await click(save);
    return [log, focused()];
  },

  async 'leaves focus to an invalid field before it'(subject: Subject) {
    const { form, control } = await setUp(subject, { layout: '<input id="before" required>$' });
    control.setCustomValidity('Taken');
    form.requestSubmit();
    return focused();
  },

  async 'takes focus from an earlier invalid field when it is reported alone'(subject: Subject) {
    const { control } = await setUp(subject, { layout: '<input id="before" required>$' });
    control.setCustomValidity('Taken');
    return [control.reportValidity(), focused()];
  },

  async 'takes no focus in a check'(subject: Subject) {
    const { form, control, save } = await setUp(subject, { layout: `$${SAVE}` });
    control.setCustomValidity('Taken');
    (save as HTMLElement).focus();
    return [control.checkValidity(), form.checkValidity(), focused()];
  },

  async 'takes no focus when the page cancels invalid'(subject: Subject) {
    const { form, control } = await setUp(subject, { layout: '$<input id="after" required>' });
    control.setCustomValidity('Taken');
    control.addEventListener('invalid', (event) => event.preventDefault());
    return [form.reportValidity(), focused()];
  },

  async 'lets a button below it be clicked as it is left invalid'(subject: Subject) {
    const layout = '<div>$</div><button id="save" type="button" style="height: 14px">Cancel</button>';
    const { control, save } = await setUp(subject, { layout });
    let clicks = 0;
    save.addEventListener('click', () => clicks++);
    control.addEventListener('focusout', () => {
      control.setCustomValidity('Taken');
      control.error = 'Taken';
    });
    control.focus();
    const { x, y } = save.getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 8), Math.round(y + 4)] });
    await sendMouse({ type: 'down' });
    await nextFrame();
    await sendMouse({ type: 'up' });
    return clicks;
  },
};

const IMAGE = '<input type="image" alt="Save" value="image">';

/** Enter in the control. */
export const ENTER = {
  'Enter presses the first submit button': enterIn(
    `$<button type="button"></button>${SAVE}<button></button>`,
  ),
  'Enter presses an image button before a later one': enterIn(`$${IMAGE}${SAVE}`),
  'Enter presses a button before a later image': enterIn(`$${SAVE}${IMAGE}`),
  'Enter passes over a button of another form': enterIn(`$<input type="image" alt="No" form="none">${SAVE}`),
  'Enter stops at a disabled button': enterIn(`$<button disabled></button>${SAVE}`),
  'Enter stops at a cancelled keydown': enterIn(`$${SAVE}`, cancel('keydown')),
  'Enter stops at a cancelled keypress': enterIn(`$${SAVE}`, cancel('keypress')),
  'Enter works beside fields named as members of the form': enterIn(
    `$${['elements', 'requestSubmit', 'getRootNode', 'checkValidity', 'getAttribute']
      .map((name) => `<input type="hidden" name="${name}">`)
      .join('')}${SAVE}`,
  ),
};

const COUNTING = {
  async 'counts for Enter in another field'(subject: Subject) {
    const seen = [];
    for (const other of ['<input id="other">', '<text-input id="other"></text-input>']) {
      const { page, log } = await setUp(subject, { layout: `$${other}` });
      page.querySelector<HTMLElement>('#other').focus();
      await sendKeys({ press: 'Enter' });
      seen.push(log.length);
    }
    return seen;
  },
};

const FOCUS = {
  async 'is focused by its label'(subject: Subject) {
    const { page, control } = await setUp(subject, { layout: '<label for="it">Answer</label>$' });
    await click(page.querySelector('label'));
    return [control.labels.length, focused()];
  },

  async 'is focused as soon as it is enabled'(subject: Subject) {
    const { control } = await setUp(subject, { attributes: 'disabled' });
    control.disabled = false;
    control.focus();
    return focused();
  },

  async 'is autofocused each time that its dialog opens'(subject: Subject) {
    const { page } = await setUp(subject, { layout: `<dialog>${SAVE}$</dialog>`, attributes: 'autofocus' });
    const dialog = page.querySelector('dialog');
    const seen = [];
    for (const open of ['showModal', 'show']) {
      dialog[open]();
      await nextTask();
      seen.push(focused());
      dialog.close();
    }
    return seen;
  },

  async 'is autofocused in a dialog that opens as soon as it is written'(subject: Subject) {
    const { page } = await setUp(subject, { layout: '<dialog></dialog>' });
    const dialog = page.querySelector('dialog');
    dialog.innerHTML = `<input id="first">${subject.markup('id="it" autofocus')}`;
    dialog.showModal();
    await nextTask();
    const seen = focused();
    dialog.close();
    return seen;
  },

  async 'does not autofocus away from what has focus'(subject: Subject) {
    const { form, save } = await setUp(subject, { layout: SAVE });
    (save as HTMLElement).focus();
    form.insertAdjacentHTML('beforeend', subject.markup('id="it" autofocus'));
    await nextFrame();
    return focused();
  },
};

export const SCENARIOS = { ...VALUES, ...VALIDATION, ...ENTER, ...COUNTING, ...FOCUS };
