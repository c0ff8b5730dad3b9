/** Drives the application. Expressions run in the page, where `view` is the component on show. */
export function driver(currentPage, currentFolder) {
  const settle = () =>
    currentPage().evaluate(`(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      await application.whenStable();
      await new Promise(requestAnimationFrame);
    })()`);

  const read = (expression) =>
    currentPage().evaluate(`((view, $) => (${expression}))(
    app.view, (id) => document.getElementById(id))`);

  async function act(statements) {
    await read(`zone.run(() => { ${statements} })`);
    await settle();
  }

  async function press(...keys) {
    for (const key of keys) await currentPage().keyboard.press(key);
    await settle();
  }

  return {
    get folder() {
      return currentFolder();
    },
    get page() {
      return currentPage();
    },
    read,
    act,
    press,
    settle,
    show: (name) => act(`app.show('${name}')`),
    async type(id, text) {
      await act(`$('${id}').focus()`);
      await currentPage().keyboard.type(text);
      await settle();
    },
    async click(selector) {
      await currentPage().click(selector);
      await settle();
    },
    /** Clicks on nothing, which takes focus away. */
    async leave() {
      await currentPage().mouse.click(2, 2);
      await settle();
    },
    /** The validation message that the user sees. */
    message: (id) => read(`$('${id}').shadowRoot.querySelector('[part=error]').textContent`),
  };
}
