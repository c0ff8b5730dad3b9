import { aTimeout, expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import type { PropDeclarations } from '../../src/element/declaration.js';
import { observableArray } from '../../src/signals/index.js';
import { accessibleNode, click, formSuite, recordEvents } from '../../test/support/form-suite.js';
import './define.js';
import { FileDrop } from './file-drop.js';

const file = (name, size = 1) => new File(['x'.repeat(size)], name, { lastModified: 1 });
const parts = (zone, name) => [...zone.shadowRoot.querySelectorAll(`[part=${name}]`)];
const texts = (zone, name) => parts(zone, name).map(({ textContent }) => textContent);
const names = (files) => files.map(({ name }) => name);

function transfer(files) {
  const data = new DataTransfer();
  for (const each of files) data.items.add(each);
  return data;
}

async function drag(zone, type, dataTransfer) {
  const event = new DragEvent(type, { dataTransfer, bubbles: true, composed: true, cancelable: true });
  parts(zone, 'zone')[0].dispatchEvent(event);
  await zone.updateComplete;
  return event;
}

const drop = (zone, ...files) => drag(zone, 'drop', transfer(files));

async function setUp(attributes = '') {
  const form = await fixture<HTMLFormElement>(
    `<form><file-drop name="it" label="Files" ${attributes}></file-drop></form>`,
  );
  const zone = form.querySelector('file-drop')!;
  const reasons: string[] = [];
  form.addEventListener('reject', (event: any) => reasons.push(event.detail.reason));
  await zone.updateComplete;
  return { form, zone, reasons };
}

// The shared suite gives a control its value by an attribute, which cannot hold a file.
const sample = file('sample.txt');
customElements.define(
  'sample-drop',
  class extends FileDrop {
    static override properties: PropDeclarations = {
      value: { converter: (text) => (text ? [sample] : []), default: [] },
    };
  },
);

formSuite({
  tag: 'sample-drop',
  role: 'button',
  inlineError: true,
  empty: { value: [], submitted: [] },
  filled: { value: [sample], submitted: [sample], attribute: 'value="sample"' },
  fill: (control) => drop(control, sample),
});

describe('<file-drop>', () => {
  it('has the type and files of the native field', async () => {
    const { zone } = await setUp();
    zone.files = transfer([file('a'), file('b')]).files;
    expect([zone.type, names(zone.value), zone.files.item(1).name]).to.eql(['file', ['a', 'b'], 'b']);
  });

  it('tells the picker the extensions of an accepted type', async () => {
    const { zone } = await setUp('accept="text/csv"');
    expect(zone.shadowRoot.querySelector('input').accept).to.equal('text/csv,.csv');
  });

  it('does work in proportion to the pushes, and submits each at once', async () => {
    const { form, zone } = await setUp('multiple');
    let reads = 0;
    const counted = new Proxy([], { get: (list, key) => (reads++, list[key]) });
    const files = observableArray<File>(counted);
    Object.assign(zone, { value: files });
    for (let count = 0; count < 400; count++) files.push(file(`${count}.txt`));
    expect(reads).to.be.below(40 * 400);
    expect(names(new FormData(form).getAll('it'))).to.eql(names(files()));
  });

  it('is named by its prompt when it has no label', async () => {
    const zone = await fixture('<file-drop></file-drop>');
    expect((await accessibleNode('button')).name.trim()).to.equal('Drop a file here, or browse');
    await expect(zone).to.be.accessible();
  });

  it('browses by keyboard, mouse and click()', async () => {
    const { zone } = await setUp();
    let opened = 0;
    zone.shadowRoot!.querySelector('input')!.addEventListener('click', (event) => {
      event.preventDefault();
      opened++;
    });
    await click(parts(zone, 'zone')[0]);
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: 'Space' });
    zone.click();
    expect(opened).to.equal(4);
  });

  it('takes the same file again after its removal', async () => {
    const { zone } = await setUp();
    const events = recordEvents(zone);
    const picker = zone.shadowRoot!.querySelector('input')!;
    for (let round = 0; round < 2; round++) {
      picker.files = transfer([sample]).files;
      for (const type of ['input', 'change'])
        picker.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
      await zone.updateComplete;
      expect([names(zone.value), picker.value, events.splice(0)]).to.eql([
        ['sample.txt'],
        '',
        ['input', 'change'],
      ]);
      await click(parts(zone, 'remove')[0]);
      expect([zone.value, events.splice(0)]).to.eql([[], ['input', 'change']]);
      expect(zone.shadowRoot!.activeElement!.id).to.equal('control');
    }
  });

  it('gives a reason for each refusal, as text, until a reset', async () => {
    const { form, zone, reasons } = await setUp('multiple accept=".txt" max-size="1KB"');
    await drop(zone, file('<b>.exe'), file('big.txt', 1025), file('<i>.txt', 1024), file('<i>.txt', 1024));
    expect([reasons, texts(zone, 'name')]).to.eql([['type', 'size', 'duplicate'], ['<i>.txt']]);
    expect(texts(zone, 'rejection')).to.eql([
      '<b>.exe is not of an accepted type (.txt).',
      'big.txt is too large. The size limit is 1 kB.',
      '<i>.txt is already in the list.',
    ]);
    await expect(zone).to.be.accessible();
    form.reset();
    await zone.updateComplete;
    expect([zone.value, texts(zone, 'rejection')]).to.eql([[], []]);
  });

  it('holds one file unless it is multiple', async () => {
    const { form, zone, reasons } = await setUp();
    await drop(zone, file('a'));
    await drop(zone, file('b'), file('c'));
    zone.multiple = true;
    await drop(zone, file('d'));
    expect([names(new FormData(form).getAll('it')), reasons]).to.eql([['b', 'd'], ['count']]);
  });

  it('refuses a folder', async () => {
    const { zone, reasons } = await setUp();
    const data = transfer([file('photos')]);
    Object.defineProperty(data, 'items', {
      value: [{ kind: 'file', webkitGetAsEntry: () => ({ isDirectory: true }) }],
    });
    await drag(zone, 'drop', data);
    expect([zone.value, reasons]).to.eql([[], ['folder']]);
  });

  it('answers drags of files alone', async () => {
    const { zone } = await setUp();
    expect((await drag(zone, 'dragover', transfer([]))).defaultPrevented).to.be.false;
    expect((await drag(zone, 'dragover', transfer([sample]))).defaultPrevented).to.be.true;
    expect(zone.matches(':state(dragging)')).to.be.true;
    await drag(zone, 'dragleave', transfer([sample]));
    expect(zone.matches(':state(dragging)')).to.be.false;
  });
});

describe('<file-drop> with upload', () => {
  async function uploading() {
    const { form, zone } = await setUp('multiple');
    const calls: any[] = [];
    zone.upload = (_, context) =>
      new Promise((resolve, reject) => calls.push({ ...context, resolve, reject }));
    await drop(zone, sample);
    return { form, zone, calls };
  }

  it('shows progress, and keeps the form invalid until it is done', async () => {
    const { form, zone, calls } = await uploading();
    calls[0].progress(1, 4);
    await zone.updateComplete;
    expect([parts(zone, 'progress')[0].value, texts(zone, 'error')]).to.eql([0.25, ['']]);
    expect(form.reportValidity()).to.be.false;
    expect(texts(zone, 'error')).to.eql(['Please wait for the upload to finish.']);
    await expect(zone).to.be.accessible();
    calls[0].resolve();
    await aTimeout(0);
    expect([form.checkValidity(), texts(zone, 'status')]).to.eql([true, ['Uploaded']]);
  });

  it('shows a failure, and retries', async () => {
    const { form, zone, calls } = await uploading();
    calls[0].reject(new Error('Disk full'));
    await aTimeout(0);
    expect([form.checkValidity(), texts(zone, 'status')]).to.eql([false, ['Upload failed: Disk full']]);
    await click(parts(zone, 'retry')[0]);
    calls[1].resolve();
    await aTimeout(0);
    expect(form.checkValidity()).to.be.true;
  });

  it('cancels, and ignores a late answer', async () => {
    const { form, zone, calls } = await uploading();
    await click(parts(zone, 'cancel')[0]);
    await sendKeys({ press: 'Enter' });
    calls[0].resolve();
    await aTimeout(0);
    expect(calls.map(({ signal }) => signal.aborted)).to.eql([true, false]);
    expect([form.checkValidity(), texts(zone, 'status')]).to.eql([false, ['Uploading']]);
  });

  for (const [how, act] of Object.entries<any>({
    'its button': ({ zone }) => click(parts(zone, 'remove')[0]),
    'a reset': ({ form }) => form.reset(),
    'the model': ({ zone }) => (zone.value = observableArray([sample])).pop(),
  })) {
    it(`aborts when the file is removed by ${how}`, async () => {
      const setup = await uploading();
      await act(setup);
      expect([setup.calls[0].signal.aborted, setup.form.checkValidity()]).to.eql([true, true]);
    });
  }

  it('goes on when it is moved, and aborts when it is removed', async () => {
    const { form, zone, calls } = await uploading();
    form.append(zone);
    await aTimeout(0);
    expect(calls[0].signal.aborted).to.be.false;
    zone.remove();
    await aTimeout(0);
    expect(calls[0].signal.aborted).to.be.true;
  });
});

describe('<file-drop> as a native file field', () => {
  it('is emptied by an empty text', async () => {
    const { zone } = await setUp();
    await drop(zone, file('a.txt'));
    expect(names(zone.value)).to.eql(['a.txt']);
    Object.assign(zone, { value: '' });
    expect(zone.value).to.eql([]);
  });
});
