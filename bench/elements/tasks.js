import { expectEqual } from '../lib/page.js';

const COUNT = 500;

/** From markup to the first layout, for a library's button and text field. */
export function elementTasks(button, field) {
  const task = (markup, inner) => (root) => ({
    async run() {
      root.innerHTML = markup.repeat(COUNT);
      await Promise.all([...root.children].map((element) => element.updateComplete));
    },
    check() {
      const shown = [...root.children].filter(
        (element) => element.shadowRoot.querySelector(inner)?.offsetWidth,
      );
      expectEqual(shown.length, COUNT);
    },
  });
  return {
    '500 buttons': task(`<${button}>Save</${button}>`, 'button'),
    '500 text inputs': task(`<${field} label="Name" value="Text"></${field}>`, 'input'),
  };
}
