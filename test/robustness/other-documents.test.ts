import { expect, waitUntil } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { otherDocument } from '../support/other-document.js';
import { place } from '../support/page.js';
import { STATES } from './accessibility-states.js';

const until = (test, what) => waitUntil(test, `never saw ${what}`, { interval: 5, timeout: 8000 });
const inner = (el, selector) => el.shadowRoot.querySelector(selector);

async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

async function click(target) {
  const frame = target.ownerDocument.defaultView.frameElement.getBoundingClientRect();
  const { x, y, width, height } = target.getBoundingClientRect();
  const position = [frame.x + x + width / 2, frame.y + y + height / 2].map(Math.round);
  await sendMouse({ type: 'click', position: position as [number, number] });
}

/** Clicks in the control, presses `keys`, and expects its form to send `sent`. */
const enters = (selector, keys, sent) => async (el) => {
  await click(inner(el, selector));
  await el.updateComplete;
  await press(...keys);
  await until(() => new FormData(el.form).get('answer') === sent, `${sent} in the form`);
};

const isOpen = (el) => el.matches(':state(open)');

/** For each tag, something that a user does with it in its state of rest. */
const USES: Record<string, (el: any) => Promise<unknown>> = {
  async 'text-input'(el) {
    let submits = 0;
    el.form.addEventListener('submit', () => submits++);
    await enters('input', [...'ab', 'Enter'], 'ab')(el);
    await until(() => submits === 1, 'a submission');
  },
  'number-input': enters('input', [...'12', 'ArrowUp'], '13'),
  'masked-input': enters('input', [...'1234'], '12-34'),
  async 'date-input'(el) {
    el.value = '2024-02-20';
    await el.updateComplete;
    await click(inner(el, '#label'));
    await press('ArrowUp', 'Tab');
    await until(() => /^2024-(03-20|02-21)$|^2025-02-20$/.test(el.value), 'a later day');
  },
  async 'select-input'(el) {
    await click(inner(el, '#control'));
    await until(() => isOpen(el) && inner(el, '[role=option]'), 'the list');
    await expectBeside(inner(el, '.box'), inner(el, '.popup'));
    await click(el.shadowRoot.querySelectorAll('[role=option]')[1]);
    await until(() => el.value === 'Pear' && !isOpen(el), 'the choice');
  },
  'combo-box': enters('input', [...'Pear', 'Tab'], 'Pear'),
  'tag-input': enters('input', [...'ab', 'Enter'], 'ab'),
  'checkbox-input': enters('input', [], 'on'),
  'switch-input': enters('input', [], 'on'),
  'radio-group': enters('input', ['ArrowDown'], 'Pear'),
  'range-input': enters('input', ['End'], '100'),
  'like-widget': enters('button', [], 'like'),
  async 'file-drop'(el) {
    const view = el.ownerDocument.defaultView;
    const dataTransfer = new view.DataTransfer();
    dataTransfer.items.add(new view.File(['a'], 'notes.txt'));
    const init = { dataTransfer, bubbles: true, composed: true, cancelable: true };
    inner(el, '.zone').dispatchEvent(new view.DragEvent('drop', init));
    await until(() => inner(el, '[part=remove]'), 'the file');
    expect((new FormData(el.form).get('answer') as File).name).to.equal('notes.txt');
    await click(inner(el, '[part=remove]'));
    await until(() => !el.value.length, 'the file go');
  },
  async 'loading-button'(el) {
    let submits = 0;
    el.type = 'submit';
    el.form.addEventListener('submit', () => submits++);
    await click(el);
    await until(() => submits === 1, 'a submission');
  },
  async 'drop-down'(el) {
    await click(el);
    await until(() => isOpen(el), 'the menu');
    await expectBeside(inner(el, '[part=trigger]'), inner(el, '.popup'));
    await press('End');
    await until(() => el.ownerDocument.activeElement === el.lastElementChild, 'focus on the last item');
    await click(el.ownerDocument.querySelector('p'));
    await until(() => !isOpen(el), 'the menu close');
  },
  async 'progress-bar'(el) {
    el.ownerDocument.documentElement.lang = 'de';
    await until(() => /40\s%/.test(el.shadowRoot.textContent), 'a German percentage');
  },
  async 'tab-group'(el) {
    await click(inner(el, '[role=tab]'));
    await press('ArrowRight');
    await until(() => inner(el, '[aria-selected=true]').textContent.includes('Pear'), 'the second tab');
  },
  async 'list-group'(el) {
    await click(inner(el, '[role=option]'));
    await until(() => el.value === el.items[0], 'the selection');
  },
  async 'data-table'(el) {
    await click(inner(el, '[part=cell]'));
    await until(() => el.value === el.rows[0], 'the selection');
  },
  async 'infinite-scroll'(el) {
    el.load = () => [];
    el.manual = false;
    await until(() => el.matches(':state(end)'), 'it load by itself');
  },
  async 'tool-tip'(el) {
    await click(el.ownerDocument.querySelector('p'));
    el.ownerDocument.querySelector('[tabindex]').focus();
    await press('Tab');
    await until(() => isOpen(el), 'the tip');
    await press('Escape');
    await until(() => !isOpen(el), 'the tip go');
  },
  async 'toast-stack'(el) {
    el.show('Saved', { action: { label: 'Undo' } });
    await until(() => inner(el, '[part=action]'), 'the toast');
    await click(inner(el, '[part=action]'));
    await until(() => !inner(el, '[part~=toast]'), 'the toast go');
  },
  async 'modal-dialog'(el) {
    await click(el.ownerDocument.querySelector('p'));
    const rootStyle = (doc) => getComputedStyle(doc.documentElement).overflow;
    void el.show();
    await until(() => isOpen(el), 'the dialog');
    expect([rootStyle(document), rootStyle(el.ownerDocument)]).to.eql(['visible', 'hidden']);
    await press('Escape');
    await until(() => !isOpen(el), 'the dialog close');
  },
};

function expectBeside(anchor, popup) {
  const gap = () => popup.getBoundingClientRect().top - anchor.getBoundingClientRect().bottom;
  return until(() => gap() >= 0 && gap() < 16, 'the popup under its anchor');
}

/** A form that holds the element, in no document's tree yet. */
function formWith(tag) {
  const { attributes, content, properties } = STATES[tag].rest;
  const form = document.createElement('form');
  form.innerHTML = `<span tabindex="0">Before</span><br><${tag} name="answer" ${attributes}>${content}</${tag}>`;
  form.style.setProperty('--ko-duration', '0s');
  form.addEventListener('submit', (event) => event.preventDefault());
  customElements.upgrade(form);
  return { form, el: Object.assign(form.lastElementChild as any, properties) };
}

async function lookOf(el) {
  await el.updateComplete;
  return [el, ...el.shadowRoot.querySelectorAll('*')].map((node) => {
    const { display, borderRadius, paddingLeft, boxSizing } = getComputedStyle(node);
    return [node.localName, display, borderRadius, paddingLeft, boxSizing].join(' ');
  });
}

async function emptyDocument() {
  const other = await otherDocument();
  other.body.innerHTML = '<p>Elsewhere</p>';
  return other;
}

describe('in another document', function () {
  this.timeout(30_000);
  after(() => resetMouse());

  it('every element has a use listed', () => expect(USES).to.have.all.keys(Object.keys(STATES)));

  it('an element works in a popup, and comes back whole as that closes', async () => {
    const { form, el } = formWith('text-input');
    const home = place();
    home.append(form);
    const look = await lookOf(el);
    // Only the handler of a click may open a window.
    const opened = new Promise<Window>((resolve) => {
      const open = () => resolve(window.open('', '', 'popup,width=400,height=300'));
      window.addEventListener('click', open, { once: true });
    });
    await sendMouse({ type: 'click', position: [20, 20] });
    const popup = await opened;
    try {
      popup.document.body.append(form);
      expect(await lookOf(el)).to.eql(look);
      el.value = 'Pear';
      expect(new FormData(form).get('answer')).to.equal('Pear');
      el.value = '';
    } finally {
      popup.close();
    }
    home.append(form);
    expect(await lookOf(el)).to.eql(look);
  });

  for (const [tag, name] of [
    ['list-group', 'items'],
    ['data-table', 'rows'],
  ]) {
    it(`a virtual <${tag}> follows its scrolling`, async () => {
      const other = await emptyDocument();
      const { form, el } = formWith(tag);
      const rows = Array.from({ length: 500 }, (_, index) => ({
        label: `Row ${index}`,
        fruit: `Row ${index}`,
      }));
      Object.assign(el, { virtual: true, [name]: rows }).style.height = '200px';
      other.body.append(form);
      await until(() => el.shadowRoot.textContent.includes('Row 1'), 'the first rows');
      const scroller = inner(el, '[part=scroller], [part=list]');
      await until(() => {
        scroller.scrollTop = scroller.scrollHeight;
        return el.shadowRoot.textContent.includes('Row 499');
      }, 'the last row');
    });
  }

  for (const [tag, use] of Object.entries(USES)) {
    it(`<${tag}> keeps its look there and back, and works after the move`, async () => {
      const [other, home] = [await emptyDocument(), place()];
      const { form, el } = formWith(tag);
      home.append(form);
      const look = await lookOf(el);
      for (const parent of [other.body, home, other.body]) {
        parent.append(form);
        expect(await lookOf(el)).to.eql(look);
      }
      await use(el);
    });

    it(`<${tag}> has its look and works when it first renders there`, async () => {
      const other = await emptyDocument();
      const [twin, { form, el }] = [formWith(tag), formWith(tag)];
      place().append(twin.form);
      const look = await lookOf(twin.el);
      twin.form.remove();
      other.body.append(other.adoptNode(form));
      expect(await lookOf(el)).to.eql(look);
      await use(el);
    });
  }
});
