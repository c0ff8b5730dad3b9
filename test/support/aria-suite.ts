import { expect } from '@open-wc/testing';
import { a11ySnapshot } from '@web/test-runner-commands';
import { observable } from '../../src/signals/index.js';
import type { ControlDescription } from './form-suite.js';
import { nextTask, place } from './page.js';

const isChromium = navigator.vendor === 'Google Inc.';
const isWebKit = navigator.vendor.startsWith('Apple');

const tidy = (text = '') => text.replace(/\s+/g, ' ').trim();

/** Every node of the browser's accessibility tree, in order, once what is due has rendered. */
export async function treeNodes() {
  await nextTask();
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  return flatten(await a11ySnapshot({}));
}

/** The element in a control's shadow root that stands for it in the accessibility tree. */
export const innerControl = (host) => host.ariaTarget ?? host.shadowRoot.querySelector('[role=group]');

/** The name and description of `element`, which has to be the first in the page with this role. */
export async function announced(element, role) {
  // Chromium's snapshot has a group only if it can take focus.
  if (!element.matches('input, textarea, button, [tabindex]')) element.tabIndex = -1;
  const node = (await treeNodes()).find((each) => each.role === role);
  // WebKit's driver gives no description, so there it is read from the references.
  const description = isWebKit
    ? element.ariaDescribedByElements
        ?.flatMap((each) => [each, ...(each.querySelector('slot')?.assignedNodes() ?? [])])
        .map((each) => each.textContent)
        .join(' ')
    : node.description;
  return { ...node, name: tidy(node.name), description: tidy(description) };
}

/** What a label may hold, and the name that the accessible-name rules make of it. */
export const LABELS = [
  ['Pay <span hidden>never</span>now', 'Pay now'],
  ['Pay <span aria-hidden="true">*</span>', 'Pay'],
  ['Pay <span style="display: none">never</span><span style="visibility: hidden">later</span>', 'Pay'],
  ['<img alt="Card" src="data:,"> number', 'Card number'],
  ['<span role="img" aria-label="Star">*</span> rating', 'Star rating'],
  ['<div>First</div><div>name</div>', 'First name'],
  ['First<br>name', 'First name'],
  ['Sur<b>name</b><style>b { color: inherit }</style><!-- note -->', 'Surname'],
];

/** Tests what every form control tells assistive technology. */
export function ariaSuite(
  description: Pick<ControlDescription, 'tag' | 'attributes' | 'content' | 'role' | 'inlineError'>,
) {
  const { tag, attributes = '', content = '', role, inlineError } = description;
  const markup = (more = '') => `<${tag} ${attributes} ${more}>${content}</${tag}>`;

  async function setUp(inner) {
    const root = place(inner);
    const control: any = root.querySelector(tag);
    await control.updateComplete;
    return { root, control, read: () => announced(innerControl(control), role) };
  }

  describe(`<${`${tag} ${attributes}`.trim()}> to assistive technology`, function () {
    this.timeout(60_000);

    it('is described by what aria-describedby points at, as that comes, changes and goes', async () => {
      const { root, control, read } = await setUp(
        `<p id="one">One</p>${markup('aria-describedby="one two"')}`,
      );
      expect((await read()).description).to.equal('One');
      root.insertAdjacentHTML('beforeend', '<div><p id="two">Two</p></div>');
      expect((await read()).description).to.equal('One Two');
      root.querySelector('#one')!.outerHTML = '<p id="one">New</p>';
      expect((await read()).description).to.equal('New Two');
      control.ariaDescribedByElements = [root.querySelector('#two')];
      expect((await read()).description).to.equal('Two');
      control.ariaDescribedByElements = [root.querySelector('#one')];
      expect((await read()).description).to.equal('New');
      control.removeAttribute('aria-describedby');
      expect((await read()).description).to.equal('');
    });

    it('takes its name from aria-labelledby, then aria-label, then a label', async () => {
      const { root, control, read } = await setUp(
        `<label for="it">Label</label>${markup('id="it" aria-label="Given" aria-labelledby="late"')}`,
      );
      expect((await read()).name).to.equal('Given');
      root.insertAdjacentHTML('beforeend', '<h2 id="late" hidden>Late <b>heading</b></h2>');
      expect((await read()).name).to.equal('Late heading');
      control.removeAttribute('aria-labelledby');
      control.ariaLabel = null;
      expect((await read()).name).to.equal('Label');
    });

    it('follows a label that comes, is pointed elsewhere and is replaced', async () => {
      const { root, control, read } = await setUp(markup('id="it"'));
      root.insertAdjacentHTML('afterbegin', '<label for="it">First</label><label for="next">Second</label>');
      expect((await read()).name).to.equal('First');
      control.id = 'next';
      expect((await read()).name).to.equal('Second');
      root.querySelector('label')!.htmlFor = 'next';
      expect((await read()).name).to.equal('First Second');
      root.querySelector('label')!.remove();
      expect((await read()).name).to.equal('Second');
    });

    for (const [kind, around] of [
      ['beside', (text) => `<label for="it">${text}</label>${markup('id="it"')}`],
      ['around', (text) => `<label>${text} ${markup()}</label>`],
    ] as const) {
      it(`is named by the parts on show of a label ${kind} it, as they change`, async () => {
        const { root, read } = await setUp(
          around(
            '<img alt="Card" src="data:,"> <b>number</b><i hidden> again</i> <u aria-hidden="true">*</u>',
          ),
        );
        expect((await read()).name).to.equal('Card number');
        root.querySelector('img')!.alt = 'Account';
        (root.querySelector('b')!.firstChild as Text).data = 'code';
        root.querySelector('i')!.hidden = false;
        expect((await read()).name).to.equal('Account code again');
      });
    }

    it('is the only node with a role that has its name', async () => {
      await setUp(markup('aria-label="Answer"'));
      const roles = (await treeNodes()).filter(({ name }) => name === 'Answer').map((node) => node.role);
      expect(roles.filter((each) => each !== role && each !== 'generic')).to.eql([]);
    });

    it('passes on states and references, and takes them back', async () => {
      const { root, control, read } = await setUp(`<p id="why">Why</p>${markup('aria-label="Answer"')}`);
      const inner = innerControl(control);
      const states = { 'aria-invalid': 'true', 'aria-current': 'step', title: 'Tip' };
      const passed = () => Object.keys(states).map((name) => inner.getAttribute(name));
      const before = passed();
      for (const [name, value] of Object.entries(states)) control.setAttribute(name, value);
      control.setAttribute('aria-errormessage', 'why');
      const node = await read();
      expect(passed()).to.eql(Object.values(states));
      expect(inner.ariaErrorMessageElements).to.have.members([root.firstElementChild]);
      if (!isWebKit) expect(node).to.include({ invalid: 'true', description: 'Tip' });
      for (const name of [...Object.keys(states), 'aria-errormessage']) control.removeAttribute(name);
      await nextTask();
      expect(passed()).to.eql(before);
      expect(inner.hasAttribute('aria-errormessage')).to.be.false;
    });

    if (!inlineError) return;

    it("reads its message and hint ahead of the page's description, and is invalid while the message shows", async () => {
      const { control, read } = await setUp(
        `<p id="more">More</p>${markup('label="Answer" hint="Hint" aria-describedby="more" aria-invalid="false"')}`,
      );
      expect(await read()).to.include({ name: 'Answer', description: 'Hint More' });
      control.setCustomValidity('Wrong');
      control.reportValidity();
      expect((await read()).description).to.equal('Wrong Hint More');
      expect(innerControl(control).ariaInvalid).to.equal('true');
    });

    it('is marked by a required rule as by the attribute, for as long as the rule applies', async () => {
      const { control, read } = await setUp(markup('label="Answer"'));
      const marks = async () => ({
        inTree: isChromium ? !!(await read()).required : await nextTask(),
        aria: innerControl(control).ariaRequired,
        star: getComputedStyle(control.shadowRoot.querySelector('[part~=label]'), '::after').content,
      });
      const optional = await marks();
      control.required = true;
      const required = await marks();
      expect(required.star).to.include('*');
      control.required = false;
      const applies = observable(true);
      const property = control.modelProperty;
      control[property] = observable(control[property]).extend({ required: { onlyIf: applies } });
      expect(await marks()).to.eql(required);
      expect([control.required, control.validity.valueMissing]).to.eql([false, false]);
      applies(false);
      expect(await marks()).to.eql(optional);
    });
  });
}
