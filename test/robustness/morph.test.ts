import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Idiomorph } from 'idiomorph';
import { nextTask, place } from '../support/page.js';
import { STATES } from './accessibility-states.js';

const MENU = '<div>Cut</div><div disabled>Copy</div><hr><a href="#paste">Paste</a>';
const TABS =
  '<span slot="tab">A</span><span slot="tab" disabled>B</span><span slot="tab">C</span><p>a</p><p>b</p><p>c</p>';

/** Markup whose light DOM an element writes to, and attributes that it spells anew. */
const WRITTEN_TO = [
  `<drop-down><span slot="trigger">Edit</span>${MENU}</drop-down>`,
  `<drop-down open><span slot="trigger"><button>Edit</button></span>${MENU}</drop-down>`,
  `<drop-down><loading-button slot="trigger">Edit</loading-button>${MENU}</drop-down>`,
  `<tab-group orientation="VERTICAL">${TABS}</tab-group>`,
  '<tool-tip text="Saves"><button aria-describedby="more">Save</button></tool-tip><p id="more">Now</p>',
  '<tool-tip text="Saves"><loading-button>Save</loading-button></tool-tip>',
  '<button id="save">Save</button><tool-tip for="save">Saves</tool-tip>',
  '<loading-button variant="Danger" size="LARGE" loading="False" disabled="False">Save</loading-button>',
  '<loading-button variant="odd">Save</loading-button>',
  '<text-input label="Name" required="False" disabled="False" multiline="False"></text-input>',
  '<modal-dialog heading="Outer" role="alertdialog"><modal-dialog heading="Inner" open>Text</modal-dialog></modal-dialog>',
  '<list-group label="Fruit" items="[1]"><template><b data-bind="text: $data"></b></template></list-group>',
];

const NAMES = /^(role|tabindex|hidden|disabled|part|aria-.*)$/;
const REFERENCES = {
  'aria-describedby': 'ariaDescribedByElements',
  'aria-labelledby': 'ariaLabelledByElements',
  'aria-controls': 'ariaControlsElements',
};
const LOOK = ['display', 'visibility', 'color', 'backgroundColor', 'fontSize', 'flexDirection'];

const deepElements = (root) =>
  [...root.querySelectorAll('*')].flatMap((each) => [
    each,
    ...(each.shadowRoot ? deepElements(each.shadowRoot) : []),
  ]);

/** The semantics and the look of every element. A reference is given as its text, since ids may be made anew. */
async function picture(root) {
  for (let round = 0; round < 2; round++) {
    await Promise.all(deepElements(root).map((each) => each.updateComplete));
    await nextTask();
  }
  const elements = deepElements(root);
  for (const each of elements) {
    for (const animation of each.getAnimations()) animation.cancel();
  }
  return elements.map((each) => {
    const attributes = each
      .getAttributeNames()
      .filter((name) => NAMES.test(name))
      .sort()
      .map(
        (name) =>
          `${name}=${each[REFERENCES[name]]?.map((other) => other.textContent.trim()) ?? each.getAttribute(name)}`,
      );
    const style = getComputedStyle(each);
    return [each.localName, ...attributes, ...LOOK.map((name) => style[name])].join(' ');
  });
}

const morph = (root, markup) =>
  Idiomorph.morph(root, markup, { morphStyle: 'innerHTML', restoreFocus: false });

async function expectToSurvive(markup) {
  const root = place(markup);
  const before = await picture(root);
  const first = root.firstChild;
  morph(root, markup);
  expect(root.firstChild).to.equal(first);
  expect(await picture(root), 'after a morph').to.eql(before);
  root.replaceChildren(...root.cloneNode(true).childNodes);
  expect(await picture(root), 'in a copy').to.eql(before);
}

describe('after a morph to the server’s HTML, and in a cached copy of the page', () => {
  for (const [tag, states] of Object.entries<any>(STATES)) {
    const { attributes = '', content = '' } = Object.values<any>(states)[0];
    it(`<${tag}> keeps its semantics and its look`, () =>
      expectToSurvive(`<${tag} ${attributes}>${content}</${tag}>`));
  }

  for (const markup of WRITTEN_TO)
    it(`${markup.slice(0, 70)} stays as it was`, () => expectToSurvive(markup));

  it('a menu keeps the focus and its keys, and takes in a new trigger and item', async () => {
    const menu = (trigger, more = '') =>
      `<drop-down open><span slot="trigger">${trigger}</span>${MENU}${more}</drop-down>`;
    const root = place(menu('<button>Edit</button>'));
    await picture(root);
    root.querySelector('div').focus();
    morph(root, menu('<a href="#edit">Edit</a>', '<div>Undo</div>'));
    await picture(root);
    expect(document.activeElement.textContent).to.equal('Cut');
    await sendKeys({ press: 'End' });
    expect([document.activeElement.textContent, document.activeElement.role]).to.eql(['Undo', 'menuitem']);
    expect(root.querySelector('[slot] a').ariaExpanded).to.equal('true');
  });

  it('tabs keep the focus and their keys', async () => {
    const markup = `<tab-group>${TABS}</tab-group>`;
    const root = place(markup);
    await picture(root);
    root.firstChild.focus();
    morph(root, markup);
    await picture(root);
    await sendKeys({ press: 'ArrowRight' });
    expect([document.activeElement.textContent, root.firstChild.value]).to.eql(['C', 'C']);
  });
});
