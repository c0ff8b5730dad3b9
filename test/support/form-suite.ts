import { expect, fixture, fixtureSync } from '@open-wc/testing';
import { a11ySnapshot, sendMouse } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';

/** One value of a control, in each of its forms. */
export interface Sample {
  value: unknown;
  /** What `FormData.getAll()` gives for it. */
  submitted: unknown[];
}

export interface ControlDescription {
  tag: string;
  /** Further attributes and children that the control needs. */
  attributes?: string;
  content?: string;
  /** The role of the element that a label names. */
  role: string;
  /** Whether it shows its message in a part called `error`. */
  inlineError?: boolean;
  empty: Sample;
  /** A value that is not empty, and the attribute that sets it. */
  filled: Sample & { attribute: string };
  /** One whole action, by real keys or clicks, that takes it from `empty` to `filled`. */
  fill(control: any): Promise<unknown>;
}

/** Clicks the middle of an element with the real mouse. */
export async function click(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

/** The list of the `input` and `change` events that reach `target` from now on. */
export function recordEvents(target: EventTarget) {
  const seen: string[] = [];
  for (const type of ['input', 'change'])
    target.addEventListener(type, ({ composed }) => seen.push(composed ? type : `${type}, not composed`));
  return seen;
}

/** The first node with this role in the browser's own accessibility tree. */
export async function accessibleNode(role: string) {
  const find = (node) => (node.role === role ? node : node.children?.map(find).find(Boolean));
  return find(await a11ySnapshot({}));
}

/** Tests all that form controls have in common. */
export function formSuite(description: ControlDescription) {
  const { tag, attributes = '', content = '', role, inlineError, empty, filled, fill } = description;
  const markup = (more = '') => `<${tag} name="answer" ${attributes} ${more}>${content}</${tag}>`;
  const submitted = (form) => new FormData(form).getAll('answer');
  const valueOf = (control) => control[control.modelProperty];
  const setValue = (control, value) => (control[control.modelProperty] = value);

  async function inForm(inner = markup()) {
    const form = await fixture<HTMLFormElement>(`<form>${inner}</form>`);
    form.addEventListener('submit', (event) => event.preventDefault());
    const controls = [...form.querySelectorAll<any>(tag)];
    await Promise.all(controls.map((control) => control.updateComplete));
    return { form, control: controls[0], controls };
  }

  async function expectError(control, message) {
    await control.updateComplete;
    expect(control.matches(':state(user-invalid)')).to.equal(!!message);
    if (inlineError) expect(control.shadowRoot.querySelector('[part~=error]').textContent).to.equal(message);
  }

  /** Puppeteer's snapshot leaves groups out, so theirs is read from the element. */
  async function nameOf(control) {
    const group = role.endsWith('group') && control.shadowRoot.querySelector(`[role=${role}]`);
    if (!group) return (await accessibleNode(role)).name.trim();
    return group.ariaLabelledByElements?.map((label) => label.textContent).join(' ') ?? group.ariaLabel;
  }

  describe(`<${`${tag} ${attributes}`.trim()}> in a form`, () => {
    it('submits its value as soon as it is set', async () => {
      const { form, control } = await inForm();
      expect(control.form).to.equal(form);
      expect(submitted(form)).to.eql(empty.submitted);
      setValue(control, filled.value);
      expect(submitted(form)).to.eql(filled.submitted);
      control.name = 'other';
      expect(new FormData(form).getAll('other')).to.eql(filled.submitted);
    });

    it('has its value and validity before the first render', () => {
      const form = fixtureSync<HTMLFormElement>(`<form>${markup('required')}</form>`);
      const control: any = form.firstElementChild;
      expect(control.hasUpdated).to.be.false;
      expect(form.matches(':invalid')).to.be.true;
      setValue(control, filled.value);
      expect(form.matches(':valid')).to.be.true;
      expect(submitted(form)).to.eql(filled.submitted);
    });

    it('validates outside a document', () => {
      const control: any = document.createElement(tag);
      control.required = true;
      expect(control.checkValidity()).to.be.false;
    });

    it('joins the form that its form attribute names', async () => {
      const page = await fixture(
        `<div><form id="far"></form>${markup(`form="far" ${filled.attribute}`)}</div>`,
      );
      expect(submitted(page.firstElementChild)).to.eql(filled.submitted);
    });

    it('resets to its attribute, silently', async () => {
      const { form, control } = await inForm(markup(filled.attribute));
      const events = recordEvents(form);
      setValue(control, empty.value);
      await control.updateComplete;
      form.reset();
      expect(valueOf(control)).to.eql(filled.value);
      expect(submitted(form)).to.eql(filled.submitted);
      expect(events).to.eql([]);
    });

    it('resets what the user did, and the linked observable with it', async () => {
      const { form, control } = await inForm(markup('required'));
      const source = observable(empty.value);
      setValue(control, source);
      await fill(control);
      form.reset();
      expect([valueOf(control), source()]).to.eql([empty.value, empty.value]);
      expect(submitted(form)).to.eql(empty.submitted);
      await expectError(control, '');
    });

    it('is left out while disabled', async () => {
      const { form, control } = await inForm(markup(filled.attribute));
      control.disabled = true;
      expect(submitted(form)).to.eql([]);
      control.disabled = false;
      expect(submitted(form)).to.eql(filled.submitted);
    });

    it('follows a disabled fieldset', async () => {
      const { form, control } = await inForm(`<fieldset disabled>${markup('required')}</fieldset>`);
      await fill(control);
      expect(valueOf(control)).to.eql(empty.value);
      expect(submitted(form)).to.eql([]);
      expect([control.disabled, control.matches(':state(disabled)')]).to.eql([false, true]);
      expect([form.checkValidity(), control.validationMessage]).to.eql([true, '']);
      form.querySelector('fieldset')!.disabled = false;
      expect(form.matches(':invalid')).to.be.true;
      await control.updateComplete;
      await fill(control);
      expect(submitted(form)).to.eql(filled.submitted);
    });

    it('takes no input and is not validated while read-only', async () => {
      const { form, control } = await inForm(markup('required'));
      const events = recordEvents(form);
      control.readonly = true;
      expect(form.checkValidity()).to.be.true;
      await control.updateComplete;
      await fill(control);
      expect([valueOf(control), events]).to.eql([empty.value, []]);
    });

    it('is named and focused by an outer label', async () => {
      const { form, control } = await inForm(`<label for="it">Answer</label>${markup('id="it"')}`);
      const label = form.querySelector('label')!;
      expect([...control.labels]).to.eql([label]);
      expect(await nameOf(control)).to.equal('Answer');
      await click(label);
      expect(control.shadowRoot.activeElement).to.exist;
    });

    it('follows the text of an outer label', async () => {
      const { form, control } = await inForm(`<label for="it">Answer</label>${markup('id="it"')}`);
      expect(await nameOf(control)).to.equal('Answer');
      form.querySelector('label')!.textContent = 'Reply';
      expect(await nameOf(control)).to.equal('Reply');
    });

    it('is named by each label that points at it, whatever its id', async () => {
      const id = `1 'a'.b]`;
      const { control } = await inForm(
        `<label for="${id}">Your</label><label for="other">Not</label><label for="${id}">answer</label>${markup(`id="${id}"`)}`,
      );
      expect(await nameOf(control)).to.equal('Your answer');
    });

    it('is named by a label around it, which does not repeat an action', async () => {
      const { control } = await inForm(`<label>Answer ${markup()}</label>`);
      expect(await nameOf(control)).to.equal('Answer');
      await fill(control);
      expect(valueOf(control)).to.eql(filled.value);
    });

    it('is named by aria-label and aria-labelledby', async () => {
      const { control } = await inForm(`<p id="title">Title</p>${markup('aria-label="Answer"')}`);
      expect(await nameOf(control)).to.equal('Answer');
      control.setAttribute('aria-labelledby', 'title');
      await control.updateComplete;
      expect(await nameOf(control)).to.equal('Title');
    });

    it('is invalid while required and empty, and shows it once reported', async () => {
      const { control } = await inForm(markup('required'));
      expect(control.validity.valueMissing).to.be.true;
      expect(control.validationMessage.trim()).not.to.equal('');
      expect(control.checkValidity()).to.be.false;
      await expectError(control, '');
      expect(control.reportValidity()).to.be.false;
      await expectError(control, control.validationMessage);
      setValue(control, filled.value);
      expect(control.validity.valid).to.be.true;
      await expectError(control, '');
    });

    it('takes a custom message, and gives it back', async () => {
      const { form, control } = await inForm(markup('required'));
      control.setCustomValidity('<b>Taken</b>');
      expect(control.validity).to.include({ customError: true, valueMissing: true });
      setValue(control, filled.value);
      expect(form.reportValidity()).to.be.false;
      await expectError(control, '<b>Taken</b>');
      control.setCustomValidity('');
      expect(form.matches(':valid')).to.be.true;
      await expectError(control, '');
    });

    it('stops a submission, and the first invalid one takes focus', async () => {
      const { form, controls } = await inForm(markup() + markup('required') + markup('required'));
      let submissions = 0;
      form.addEventListener('submit', () => submissions++);
      form.requestSubmit();
      expect([submissions, controls.indexOf(document.activeElement)]).to.eql([0, 1]);
      await expectError(controls[2], controls[2].validationMessage);
    });

    it('takes focus before the first render', () => {
      const form = fixtureSync<HTMLFormElement>(`<form>${markup('required')}${markup()}</form>`);
      form.reportValidity();
      expect(form.children[0].shadowRoot!.activeElement).to.exist;
      (form.children[1] as HTMLElement).focus();
      expect(form.children[1].shadowRoot!.activeElement).to.exist;
    });

    it('links to an observable both ways', async () => {
      const { form, control } = await inForm();
      const source = observable(filled.value);
      setValue(control, source);
      expect(submitted(form)).to.eql(filled.submitted);
      source(empty.value);
      expect(submitted(form)).to.eql(empty.submitted);
      await control.updateComplete;
      await fill(control);
      expect(source()).to.eql(filled.value);
    });

    it('fires input and change once for an action, with the form up to date', async () => {
      const { form, control } = await inForm();
      const events = recordEvents(form);
      let seen;
      form.addEventListener('input', () => (seen = [valueOf(control), submitted(form)]));
      await fill(control);
      control.blur();
      expect(events).to.eql(['input', 'change']);
      expect(seen).to.eql([filled.value, filled.submitted]);
    });

    it('fires nothing for a write from code', async () => {
      const { form, control } = await inForm();
      const events = recordEvents(form);
      const source = observable(empty.value);
      control.focus();
      setValue(control, filled.value);
      setValue(control, source);
      source(filled.value);
      await control.updateComplete;
      control.blur();
      expect(events).to.eql([]);
    });

    for (const state of ['', filled.attribute, 'disabled', 'readonly', 'required']) {
      it(`is clean under axe: ${state || 'empty'}`, async () => {
        const { form, control } = await inForm(`<label for="it">Answer</label>${markup(`id="it" ${state}`)}`);
        form.checkValidity();
        await control.updateComplete;
        await expect(form).to.be.accessible();
      });
    }
  });
}
