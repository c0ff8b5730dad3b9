import { expect, fixture, nextFrame, oneEvent, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';

/** What the user does in each control: text to type, and then keys to press. */
const EDITS = {
  native: ['a'],
  text: ['', 'End', 'e'],
  number: ['', 'ArrowDown'],
  unreadable: ['1x2'],
  row2: ['second'],
  masked: ['1234'],
  date: ['05/05/2027'],
  range: ['', 'End'],
  tags: ['a,b,'],
  select: ['2', 'Tab'],
  radio: ['', 'Space'],
  combo: ['Oslo', 'Tab'],
  checkbox: ['', 'Space'],
  switch: ['', 'Space'],
  like: ['', 'Space'],
  password: ['secret'],
  off: ['1234'],
  formOff: ['5'],
};
const NEVER_KEPT = ['password', 'off', 'formOff'];

describe('a page of controls that are defined late', function () {
  this.timeout(60_000);
  let frame: HTMLIFrameElement;
  const byId = (id: string): any => frame.contentDocument.getElementById(id);

  async function navigate(go: () => void) {
    const loaded = oneEvent(frame, 'load');
    go();
    await loaded;
    await nextFrame();
    await nextFrame();
  }

  /** Each control's value, with its type, and the text that it shows. It is JSON, to leave the frame's realm. */
  function answers() {
    const controls = [...frame.contentDocument.querySelectorAll<any>('[name]')];
    const entries = controls.map((control) => [
      control.id,
      [control[control.modelProperty ?? 'value'], control.shadowRoot?.querySelector('input')?.value],
    ]);
    return JSON.parse(JSON.stringify(Object.fromEntries(entries)));
  }

  async function fillIn() {
    for (const [id, [text, ...keys]] of Object.entries(EDITS)) {
      byId(id).focus();
      if (text) await sendKeys({ type: text });
      for (const press of keys) await sendKeys({ press });
    }
    byId('native').focus();
    await waitUntil(() => byId('combo').value === 7, 'the source was not heard', { timeout: 5000 });
    await nextFrame();
  }

  /** Fills the page in, leaves it by `travel`, and expects it back as it was if the native field is. */
  async function expectRestoredAfter(travel: () => Promise<void>) {
    const fresh = answers();
    await fillIn();
    const filled = answers();
    for (const id of Object.keys(EDITS)) expect(filled[id], id).not.to.eql(fresh[id]);
    await travel();
    const isRestored = byId('native').value === 'a';
    const forgotten = Object.fromEntries(NEVER_KEPT.map((id) => [id, fresh[id]]));
    expect(answers()).to.eql(isRestored ? { ...filled, ...forgotten } : fresh);
    return isRestored;
  }

  beforeEach(async () => {
    frame = await fixture('<iframe width="700" height="500"></iframe>');
    await navigate(() => (frame.src = '/test/robustness/restore.html'));
  });

  it('comes back by Back with each answer in its own control, of its own type', async () => {
    const isRestored = await expectRestoredAfter(async () => {
      await navigate(() => frame.contentWindow.location.assign('/test/robustness/leaks-react.html'));
      await navigate(() => frame.contentWindow.history.back());
    });
    expect(isRestored).to.be.true;
  });

  it('is refilled after a reload if the native field is', async () => {
    await expectRestoredAfter(() => navigate(() => frame.contentWindow.location.reload()));
  });

  it('has focus in the first control with autofocus', () => {
    expect(frame.contentDocument.activeElement.id).to.equal('autofocus');
  });
});
