import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { expect } from 'chai';

const MAX_TABS = 150;
const PATIENCE = 60_000;
const MOD = process.platform === 'darwin' ? 'Meta' : 'Control';
/** On macOS, the system turns these shortcuts into commands before the browser sees them. */
const COMMANDS = { 'Mod+a': ['SelectAll'], 'Mod+c': ['Copy'], 'Mod+x': ['Cut'], 'Mod+v': ['Paste'] };

const fits = (wanted, name) => (wanted instanceof RegExp ? wanted.test(name) : wanted === name);

/** Runs in the page. */
export function deepFocus() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Someone who has only a keyboard, and knows controls by the names that a screen reader gives them. */
export function keyboardUser(page) {
  const { keyboard } = page;
  let session;

  /** Presses each key or chord, such as `Shift+Tab` or `Mod+a`. */
  async function press(...chords) {
    for (const chord of chords) {
      const held = chord.replace('Mod', MOD).split('+');
      const key = held.pop();
      for (const each of held) await keyboard.down(each);
      await keyboard.press(key, { commands: COMMANDS[chord] });
      for (const each of held) await keyboard.up(each);
    }
  }

  /** The accessible name of what has the focus, or null if nothing has. */
  async function focused() {
    session ??= await page.createCDPSession();
    const { result } = await session.send('Runtime.evaluate', { expression: `(${deepFocus})()` });
    if (result.className === 'HTMLBodyElement') return null;
    const { objectId } = result;
    const { nodes } = await session.send('Accessibility.getPartialAXTree', {
      objectId,
      fetchRelatives: false,
    });
    return nodes[0].name?.value.trim() ?? '';
  }

  /** Presses Tab at least once, until the focus is on that name. */
  async function tabTo(name, { back = false } = {}) {
    const passed = new Set();
    for (let presses = 0; presses < MAX_TABS; presses++) {
      await press(back ? 'Shift+Tab' : 'Tab');
      const reached = await focused();
      if (fits(name, reached)) return;
      passed.add(reached);
    }
    expect.fail(`Tab does not reach "${name}". It reaches: ${[...passed].join(' | ')}`);
  }

  /** Waits until `read` gives the expected value. */
  async function sees(read, expected) {
    const end = Date.now() + PATIENCE;
    let value;
    while (!isDeepStrictEqual((value = await read()), expected) && Date.now() < end) await setTimeout(20);
    expect(value).to.eql(expected);
  }

  /** Waits until the elements that match have these values of a property. Text is trimmed. */
  function seesIn(selector, property, ...expected) {
    const read = () => page.$$eval(selector, (all, name) => all.map((each) => each[name]), property);
    const tidy = (value) => (typeof value === 'string' ? value.replace(/\s+/g, ' ').trim() : value);
    return sees(async () => (await read()).map(tidy), expected);
  }

  return {
    page,
    press,
    focused,
    tabTo,
    sees,
    seesIn,
    reads: (selector, ...texts) => seesIn(selector, 'textContent', ...texts),
    isOn: (wanted) => sees(() => focused().then((name) => (fits(wanted, name) ? wanted : name)), wanted),
    type: (text) => keyboard.type(text),
    retype: (text) => press('Mod+a', 'Backspace').then(() => keyboard.type(text)),
    use: (name, key = 'Enter', options?) => tabTo(name, options).then(() => press(key)),
  };
}
