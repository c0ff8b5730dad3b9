import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { applyBindings } from '../../../src/bindings/index.js';
import { model } from '../../../src/element/directives/model.js';
import '../../../src/entries/validation.js';
import { observable } from '../../../src/signals/index.js';
import { announced, innerControl } from '../../../test/support/aria-suite.js';
import { nextTask, place } from '../../../test/support/page.js';
import '../../checkbox-input/define.js';
import '../../text-input/define.js';
import '../../tool-tip/define.js';

async function setUp(markup) {
  const root = place(markup);
  const field: any = root.querySelector('text-input');
  await nextTask();
  return { root, field, read: () => announced(innerControl(field), 'textbox') };
}

/** Runs `action` while the prototype's member is replaced by `descriptor`, or is missing. */
async function withMember(prototype, name, descriptor, action) {
  const original = Object.getOwnPropertyDescriptor(prototype, name)!;
  if (descriptor) Object.defineProperty(prototype, name, descriptor);
  else Reflect.deleteProperty(prototype, name);
  try {
    await action();
  } finally {
    Object.defineProperty(prototype, name, original);
  }
}

describe("a field's name and description", () => {
  it("join its hint and the page's description, which may come later", async () => {
    const { root, read } = await setUp(
      '<text-input label="Name" hint="Hint" aria-describedby="more"></text-input>',
    );
    root.insertAdjacentHTML('beforeend', '<p id="more">More</p>');
    expect(await read()).to.include({ name: 'Name', description: 'Hint More' });
  });

  it('keep the text of a tooltip through renders', async () => {
    const { field, read } = await setUp(
      '<tool-tip text="Tip"><text-input label="Name"></text-input></tool-tip>',
    );
    field.hint = 'Hint';
    expect((await read()).description).to.equal('Hint Tip');
  });

  it('fall back on the title, as those of a native field do', async () => {
    const { read } = await setUp('<text-input title="Search"></text-input>');
    expect((await read()).name).to.equal('Search');
  });

  it('take the aria-label of a host that aria-labelledby points back at', async () => {
    const { read } = await setUp(
      '<p id="row">Apples</p><text-input id="it" aria-label="Amount" aria-labelledby="it row"></text-input>',
    );
    expect((await read()).name).to.equal('Amount Apples');
  });

  it('follow generated, slotted and shadow content in a label around it', async () => {
    const { root, read } = await setUp(
      `<style>.starred::after { content: ' (needed)' } .starred::before { content: '>' / '' }</style>
      <label><span class="starred">name</span> <text-input></text-input></label>`,
    );
    const span = root.querySelector('span')!;
    span.attachShadow({ mode: 'open' }).innerHTML = '<b>First</b> <slot></slot>';
    span.textContent = 'names';
    expect((await read()).name).to.equal('First names (needed)');
    span.shadowRoot!.firstChild!.textContent = 'Last';
    expect((await read()).name).to.equal('Last names (needed)');
  });

  it('take the title of an icon in a label around it', async () => {
    const { read } = await setUp(
      '<label><svg role="img"><title>Lock</title></svg>code <text-input></text-input></label>',
    );
    expect((await read()).name).to.equal('Lock code');
  });

  it('do not grow when two fields are named by an element around both', async () => {
    const { root, field, read } = await setUp(
      `<div id="both">Range ${'<text-input aria-labelledby="both"></text-input>'.repeat(2)}</div>`,
    );
    root.firstElementChild!.className = 'changed';
    field.hint = '';
    expect((await read()).name).to.equal('Range');
  });

  it('move with it to another root, and to the field that replaces its input', async () => {
    const { root, field, read } = await setUp('<label for="it">Old</label><text-input id="it"></text-input>');
    const shadow = root.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    shadow.append(field);
    field.multiline = true;
    await nextTask();
    shadow.prepend(Object.assign(document.createElement('label'), { htmlFor: 'it', textContent: 'New' }));
    expect((await read()).name).to.equal('New');
  });

  it("follow the labels of an iframe's document that it is moved to", async () => {
    const { root, field } = await setUp(
      '<iframe></iframe><text-input id="it" aria-describedby="note"></text-input>',
    );
    const { body } = root.querySelector('iframe')!.contentDocument!;
    body.append(field);
    await nextTask();
    body.insertAdjacentHTML(
      'afterbegin',
      '<label for="it">Far <i hidden>off</i></label><p id="note">Note</p>',
    );
    await nextTask();
    const input = innerControl(field);
    expect([input.ariaLabel, input.ariaDescribedByElements[0].id]).to.eql(['Far', 'note']);
  });

  it('go as text where the browser has no element references', () =>
    withMember(Element.prototype, 'ariaDescribedByElements', undefined, () =>
      withMember(Element.prototype, 'ariaLabelledByElements', undefined, async () => {
        const { root, field } = await setUp(
          '<p id="a">A</p><p id="b">B</p><text-input hint="Hint" aria-labelledby="a" aria-describedby="b"></text-input>',
        );
        for (const each of root.querySelectorAll('p')) each.append('2');
        await nextTask();
        const input = innerControl(field);
        const ids = input.getAttribute('aria-describedby').split(' ');
        expect(input.ariaLabel).to.equal('A2');
        expect(ids.map((id) => field.shadowRoot.getElementById(id).textContent.trim())).to.eql([
          'Hint',
          'B2',
        ]);
      }),
    ));

  it('cost no search of the page, and no work for other fields, when a labelled field is added', async () => {
    const row = (index) =>
      `<p><label for="f${index}">Field ${index}</label><text-input id="f${index}"></text-input></p>`;
    const { root } = await setUp(Array.from({ length: 20 }, (_, index) => row(index)).join(''));
    const { querySelectorAll } = Document.prototype;
    const { closest } = Element.prototype;
    const visited = new Set();
    let searches = 0;
    function search(selector) {
      searches++;
      return querySelectorAll.call(this, selector);
    }
    function lookUp(selector) {
      if (this.localName === 'text-input') visited.add(this.id);
      return closest.call(this, selector);
    }
    await withMember(Document.prototype, 'querySelectorAll', { value: search }, () =>
      withMember(Element.prototype, 'closest', { value: lookUp }, async () => {
        root.insertAdjacentHTML('beforeend', row(20));
        await nextTask();
      }),
    );
    expect([searches, [...visited]]).to.eql([0, ['f20']]);
    expect(innerControl(root.querySelector('#f20')).ariaLabel).to.equal('Field 20');
  });
});

describe('a required rule', () => {
  const bind = (markup) => (root, source) => {
    root.innerHTML = markup;
    applyBindings({ source }, root);
  };
  const isMarked = async (field) => {
    await nextTask();
    const star = getComputedStyle(field.shadowRoot.querySelector('[part~=label]'), '::after').content;
    expect(star.includes('*')).to.equal(innerControl(field).ariaRequired === 'true');
    return star.includes('*');
  };

  for (const [way, link] of Object.entries({
    assignment: (root, source) => render(html`<text-input label="A" .value=${source}></text-input>`, root),
    'model()': (root, source) => render(html`<text-input label="A" ${model(source)}></text-input>`, root),
    value: bind('<text-input label="A" data-bind="value: source"></text-input>'),
    textInput: bind('<text-input label="A" data-bind="textInput: source"></text-input>'),
    checked: bind('<checkbox-input label="A" data-bind="checked: source"></checkbox-input>'),
  })) {
    it(`marks a field that is linked by ${way}, and adds no constraint`, async () => {
      const root = place();
      const applies = observable(true);
      link(root, observable().extend({ required: { onlyIf: applies, message: 'Say.' } }));
      const field: any = root.firstElementChild;
      expect(await isMarked(field)).to.be.true;
      expect([field.validity.valueMissing, innerControl(field).required]).to.eql([false, false]);
      applies(false);
      expect(await isMarked(field)).to.be.false;
    });
  }

  it('marks it only while the rule is on and the observable is linked', async () => {
    const { field } = await setUp('<text-input label="A"></text-input>');
    const on = observable(false);
    field.value = observable('').extend({ required: on });
    expect(await isMarked(field)).to.be.false;
    on(true);
    expect(await isMarked(field)).to.be.true;
    field.value = observable('').extend({ maxLength: 3 });
    expect(await isMarked(field)).to.be.false;
  });
});
