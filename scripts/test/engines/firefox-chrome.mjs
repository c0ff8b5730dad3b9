/* global Cc, Ci, document, gBrowser, matchMedia, requestAnimationFrame */
// What BiDi has no command for is done from Firefox's own window, which it calls the chrome.

/** In the chrome: the accessibility tree of the tab in front, in the shape of Puppeteer's snapshot. */
function readTree() {
  // Kept, because Firefox drops its trees whenever it finds the service unused.
  const service = (globalThis.accessibilityService ??= Cc['@mozilla.org/accessibilityService;1'].getService(
    Ci.nsIAccessibilityService,
  ));
  const describe = (node) => {
    const state = {};
    node.getState(state, {});
    const has = (name) => !!(state.value & Ci.nsIAccessibleStates[`STATE_${name}`]);
    return {
      // ARIA has no role for a date field, so that goes by Chromium's name.
      role: node.role === Ci.nsIAccessibleRole.ROLE_DATE_EDITOR ? 'Date' : node.computedARIARole,
      name: node.name ?? '',
      ...(node.description && { description: node.description }),
      ...(has('INVALID') && { invalid: 'true' }),
      ...(has('CHECKABLE') && { checked: has('MIXED') ? 'mixed' : has('CHECKED') }),
      children: Array.from({ length: node.childCount }, (_, index) => describe(node.getChildAt(index))),
    };
  };
  const page = service.getAccessibleFor(gBrowser.selectedBrowser)?.firstChild;
  return page && describe(page);
}

/** In the chrome. */
function overrideReducedMotion(value) {
  gBrowser.selectedBrowser.browsingContext.prefersReducedMotionOverride = value;
}

/** In the chrome. */
function focusPage() {
  gBrowser.selectedBrowser.focus();
}

async function inChrome(page, action, ...args) {
  const { connection } = page.browser();
  const { result: tree } = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const { result: outcome } = await connection.send('script.evaluate', {
    expression: `JSON.stringify((${action})(...${JSON.stringify(args)}) ?? null)`,
    target: { context: tree.contexts[0].context },
    awaitPromise: false,
  });
  if (outcome.type === 'exception')
    throw new Error(`Firefox, ${action.name}: ${outcome.exceptionDetails.text}`);
  return JSON.parse(outcome.result.value);
}

let titles = 0;

/** The chrome has a copy of the tree, which lags. When it shows a new title, it has what changed before that. */
async function currentTree(page) {
  const title = `Snapshot ${++titles}`;
  await page.evaluate(async (text) => {
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    document.title = text;
  }, title);
  for (const deadline = Date.now() + 60_000; Date.now() < deadline;) {
    const tree = await inChrome(page, readTree);
    if (tree?.name === title) return tree;
  }
  throw new Error("Firefox's accessibility tree did not catch up with the page.");
}

async function emulateMediaFeatures(page, features) {
  for (const { name, value } of features) {
    if (name !== 'prefers-reduced-motion')
      throw new Error(`Cannot emulate ${name}. Add it to ${import.meta.url}.`);
    await inChrome(page, overrideReducedMotion, value);
    await page.waitForFunction((query) => matchMedia(query).matches, {}, `(${name}: ${value})`);
  }
}

/** Gives a page the methods behind `a11ySnapshot()` and `emulateMedia()`, which Puppeteer has for Chromium alone. */
export function addChromeCommands(page) {
  const goto = page.goto.bind(page);
  Object.defineProperties(page, {
    // A Tab past the last control leaves the focus in the toolbar, where it would stay for the next file.
    goto: { value: (...args) => inChrome(page, focusPage).then(() => goto(...args)) },
    accessibility: { value: { snapshot: () => currentTree(page) } },
    emulateMediaFeatures: { value: (features) => emulateMediaFeatures(page, features) },
  });
}
