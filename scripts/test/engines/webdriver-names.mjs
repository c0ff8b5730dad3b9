/* global document */

/** In the page: each element that is rendered, through shadow roots, and the role of a native picker. */
function renderedElements() {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ]);
  // WebKit calls these a button and a text box. The tests know them by Chromium's names.
  const pickers = { 'select-one': 'combobox', date: 'Date' };
  return within(document.body)
    .filter((each) => each.checkVisibility())
    .map((each) => [each, (each.matches('select, input') && pickers[each.type]) || null]);
}

/**
 * Puppeteer's accessibility snapshot as far as WebDriver goes: the browser's own roles and names, in a flat list.
 *
 * @param {(path: string, body?: object) => Promise<any>} send sends one command of a session
 */
export async function rolesAndNames(send) {
  const children = [];
  const elements = await send('/execute/sync', { script: `return (${renderedElements})()`, args: [] });
  for (const [reference, picker] of elements) {
    const path = `/element/${Object.values(reference)[0]}`;
    const role = await send(`${path}/computedrole`);
    if (role && role !== 'generic')
      children.push({ role: picker ?? role, name: await send(`${path}/computedlabel`) });
  }
  return { children };
}
