import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { observable, pureComputed, tasks } from '../../src/signals/index.js';
import { recordEvents } from '../../test/support/form-suite.js';
import './define.js';

async function linkedTo(source, attributes = '') {
  const form = await fixture<HTMLFormElement>(
    `<form><text-input name="q" ${attributes}></text-input></form>`,
  );
  const input: any = form.firstElementChild;
  input.value = source;
  input.focus();
  const field = input.shadowRoot.querySelector('input');
  return { form, input, shown: () => [field.value, field.selectionStart] };
}

function transforming(transform, start = '') {
  const held = observable(start);
  return pureComputed({ read: held, write: (text) => held(transform(text)) });
}

/** A model that takes each write only when `deliver()` is called. */
function lagging(transform = (text) => text) {
  const held = observable('');
  const queue: string[] = [];
  const source = pureComputed({ read: held, write: (text) => queue.push(text) });
  return { source, held, deliver: () => held(transform(queue.shift())) };
}

describe('<text-input> and the echo of a model', () => {
  for (const extenders of [{}, { deferred: true }, { rateLimit: 1 }, { notify: 'always' }]) {
    it(`writes at once and keeps the caret: ${JSON.stringify(extenders)}`, async () => {
      const source = observable('ad').extend(extenders as never);
      const { input, shown } = await linkedTo(source);
      input.setSelectionRange(1, 1);
      await sendKeys({ type: 'bc' });
      tasks.runEarly();
      expect([source(), ...shown()]).to.eql(['abcd', 'abcd', 3]);
    });
  }

  it('shows a change of case at once, under the caret', async () => {
    const { form, input, shown } = await linkedTo(transforming((text) => text.toUpperCase(), 'AD'));
    const events = recordEvents(form);
    input.setSelectionRange(1, 1);
    await sendKeys({ type: 'bc' });
    expect(shown()).to.eql(['ABCD', 3]);
    input.blur();
    expect(events).to.eql(['input', 'input', 'change']);
  });

  it('still finds a rewritten text too short', async () => {
    const { input } = await linkedTo(
      transforming((text) => text.toUpperCase()),
      'minlength="3"',
    );
    await sendKeys({ type: 'ab' });
    expect(input.validity.tooShort).to.be.true;
    await sendKeys({ type: 'c' });
    expect(input.validity.valid).to.be.true;
  });

  it('leaves an email field alone, whose caret cannot be put back', async () => {
    const { input } = await linkedTo(
      transforming((text) => text.toLowerCase(), '@b.c'),
      'type="email"',
    );
    await sendKeys({ press: 'Home' });
    await sendKeys({ type: 'XY' });
    input.blur();
    expect(input.value).to.equal('xy@b.c');
  });

  for (const deferred of [false, true]) {
    it(`lets spaces be typed into a model that trims${deferred ? ', deferred' : ''}`, async () => {
      const source = transforming((text) => text.trim());
      const { form, input, shown } = await linkedTo(deferred ? source.extend({ deferred }) : source);
      await sendKeys({ type: 'a b' });
      await sendKeys({ press: 'Backspace' });
      await sendKeys({ type: 'c ' });
      expect([source(), ...shown()]).to.eql(['a c', 'a c ', 4]);
      input.blur();
      // A late model that says nothing may yet take the text, so the text stays.
      const final = deferred ? 'a c ' : 'a c';
      expect([input.value, new FormData(form).get('q')]).to.eql([final, final]);
    });
  }

  it('lets a decimal be typed into a model that holds a number', async () => {
    const source = transforming(Number);
    const { shown } = await linkedTo(source);
    await sendKeys({ type: '1.05' });
    expect([source(), ...shown()]).to.eql([1.05, '1.05', 4]);
  });

  for (const [title, transform] of Object.entries({ plain: String, altered: (text) => text.toUpperCase() })) {
    it(`ignores late echoes: ${title}`, async () => {
      const { source, deliver } = lagging(transform);
      const { input, shown } = await linkedTo(source);
      await sendKeys({ type: 'ab' });
      deliver();
      expect([input.value, ...shown()]).to.eql(['ab', 'ab', 2]);
      await sendKeys({ type: 'c' });
      deliver();
      deliver();
      expect(shown()).to.eql([transform('abc'), 3]);
    });
  }

  it('submits what was typed while the model is behind', async () => {
    const { form, input } = await linkedTo(lagging().source);
    await sendKeys({ type: 'ab' });
    input.blur();
    expect(new FormData(form).get('q')).to.equal('ab');
    form.reset();
    expect(input.value).to.equal('');
  });

  it('tells a model that is behind about a return to its value', async () => {
    const { source, deliver } = lagging();
    const { shown } = await linkedTo(source);
    await sendKeys({ type: 'a' });
    await sendKeys({ press: 'Backspace' });
    deliver();
    deliver();
    expect([source(), ...shown()]).to.eql(['', '', 0]);
  });

  it('shows a new value in the middle of an edit', async () => {
    const { source, held } = lagging();
    const { shown } = await linkedTo(source);
    await sendKeys({ type: 'ab' });
    held('other');
    expect(shown()).to.eql(['other', 5]);
  });

  it('can be emptied in the middle of an edit', async () => {
    const source = observable('');
    const { shown } = await linkedTo(source);
    await sendKeys({ type: 'ab' });
    source('');
    expect(shown()).to.eql(['', 0]);
  });

  it('does not rewrite a composition', async () => {
    const { input, shown } = await linkedTo(transforming((text) => text.toUpperCase()));
    const field = input.shadowRoot.activeElement;
    field.value = 'k';
    field.dispatchEvent(new InputEvent('input', { isComposing: true, composed: true }));
    expect(shown()).to.eql(['k', 1]);
  });
});
