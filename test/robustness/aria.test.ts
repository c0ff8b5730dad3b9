import { expect } from '@open-wc/testing';
import '../../elements/define.js';
import '../../src/entries/validation.js';
import { announced, ariaSuite, innerControl, LABELS, treeNodes } from '../support/aria-suite.js';
import { nextTask, place } from '../support/page.js';

const OPTIONS = '<option>a</option><option>b</option>';

for (const [tag, role, content] of [
  ['checkbox-input', 'checkbox'],
  ['combo-box', 'combobox', OPTIONS],
  ['date-input', 'Date'],
  ['file-drop', 'button'],
  ['like-widget', 'group'],
  ['masked-input', 'textbox'],
  ['number-input', 'spinbutton'],
  ['radio-group', 'radiogroup', OPTIONS],
  ['range-input', 'slider'],
  ['select-input', 'combobox', OPTIONS],
  ['switch-input', 'switch'],
  ['tag-input', 'textbox'],
  ['text-input', 'textbox'],
])
  ariaSuite({ tag, role, content, inlineError: tag !== 'like-widget' });

describe('a label', () => {
  for (const [content, name] of LABELS) {
    it(`that holds ${content} names a control as it names a native field`, async () => {
      place(
        ['input', 'text-input']
          .map(
            (tag) => `<label for="${tag}">${content}</label><${tag} id="${tag}"></${tag}>
              <label>${content} <${tag}></${tag}></label>`,
          )
          .join(''),
      );
      const names = (await treeNodes())
        .filter(({ role }) => role === 'textbox')
        .map((node) => node.name.replace(/\s+/g, ' ').trim());
      expect(names).to.eql([name, name, name, name]);
    });
  }
});

describe('the ARIA of an element that is no form control', () => {
  for (const [tag, part, role, more = '', content = ''] of [
    ['data-table', 'table', 'grid', 'selection="single"'],
    ['list-group', 'list', 'listbox', 'selection="single"'],
    ['progress-bar', 'track', 'progressbar'],
    ['tab-group', 'tablist', 'tablist', '', '<section label="One"></section>'],
  ]) {
    it(`names and describes the ${part} of <${tag}> by elements that come later`, async () => {
      const root = place(
        `<${tag} ${more} aria-labelledby="name" aria-describedby="note">${content}</${tag}>`,
      );
      const host: any = root.firstElementChild;
      if (part === 'table') host.columns = [{ key: 'label' }];
      if (more) host[part === 'table' ? 'rows' : 'items'] = [{ label: 'Ada' }];
      await nextTask();
      root.insertAdjacentHTML('beforeend', '<h2 id="name">Name</h2><p id="note">Note</p>');
      const target = host.shadowRoot.querySelector(`[part=${part}]`);
      expect(await announced(target, role)).to.include({ name: 'Name', description: 'Note' });
    });
  }
});

describe('a labelled and described control', () => {
  it('leaves no observer on the page once it is removed', async () => {
    const { observe, disconnect } = MutationObserver.prototype;
    const watched = new Map();
    Object.assign(MutationObserver.prototype, {
      observe(node, options) {
        watched.set(this, [...(watched.get(this) ?? []), node]);
        observe.call(this, node, options);
      },
      disconnect() {
        watched.delete(this);
        disconnect.call(this);
      },
    });
    try {
      const shadow = place().attachShadow({ mode: 'open' });
      shadow.innerHTML = `<label for="it">Name</label><p id="note">Note</p>
        <text-input id="it" aria-describedby="note"></text-input>`;
      const onPage = () => [...watched.values()].flat().filter((node) => node.getRootNode() === shadow);
      await nextTask();
      expect(onPage()).to.include.members([shadow, shadow.firstChild]);
      shadow.querySelector('text-input')!.remove();
      expect(onPage().length).to.equal(0);
    } finally {
      Object.assign(MutationObserver.prototype, { observe, disconnect });
    }
  });
});

describe('a combo box', () => {
  it('keeps the states that it sets itself', async () => {
    const host = place(
      '<combo-box aria-expanded="true" aria-controls="x"></combo-box><p id="x"></p>',
    ).firstChild;
    await nextTask();
    const inner = innerControl(host);
    expect([inner.ariaExpanded, inner.getAttribute('aria-controls')]).to.eql(['false', 'listbox']);
  });
});
