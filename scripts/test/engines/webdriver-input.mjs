/** WebDriver's code points for the keys that Puppeteer calls by name. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, String.fromCharCode(0xe031 + n)])),
  Meta: '\uE03D',
  '\n': '\uE006',
};

const BUTTONS = { left: 0, middle: 1, right: 2 };

function codePointOf(key) {
  const value = KEYS[key] ?? key.replace(/^Key(.)$/, (_, letter) => letter.toLowerCase());
  if ([...value].length > 1) throw new Error(`Unknown key "${key}". Add it to KEYS in ${import.meta.url}.`);
  return value;
}

/**
 * Puppeteer's `keyboard` and `mouse`, as far as `sendKeys` and `sendMouse` use them, on WebDriver's actions.
 *
 * @param {(source: object) => Promise<unknown>} perform performs the actions of one input source
 */
export function inputDevices(perform) {
  const keys = (...actions) => perform({ type: 'key', id: 'keyboard', actions });
  const keyDown = (key) => ({ type: 'keyDown', value: codePointOf(key) });
  const keyUp = (key) => ({ type: 'keyUp', value: codePointOf(key) });
  const keyboard = {
    down: (key) => keys(keyDown(key)),
    up: (key) => keys(keyUp(key)),
    press: (key) => keys(keyDown(key), keyUp(key)),
    async type(text) {
      for (const character of text) await keyboard.press(character);
    },
  };

  const held = new Set();
  const pointer = (action) => perform({ type: 'pointer', id: 'mouse', actions: [action] });
  const mouse = {
    move: (x, y) => pointer({ type: 'pointerMove', x, y, duration: 0 }),
    down({ button = 'left' }) {
      held.add(button);
      return pointer({ type: 'pointerDown', button: BUTTONS[button] });
    },
    up({ button = 'left' }) {
      held.delete(button);
      return pointer({ type: 'pointerUp', button: BUTTONS[button] });
    },
    async click(x, y, options) {
      await mouse.move(x, y);
      await mouse.down(options);
      await mouse.up(options);
    },
    async reset() {
      for (const button of held) await mouse.up({ button });
      await mouse.move(0, 0);
    },
  };
  return { keyboard, mouse };
}
