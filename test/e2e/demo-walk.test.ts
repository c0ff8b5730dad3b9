import { describe, it } from 'node:test';
import { expect } from 'chai';
import { demoVisits, PAGES } from './demo-pages.js';
import { deepFocus } from './keyboard-user.js';
import { audit } from './page-audit.js';

/** Runs in the page. It notes each stop of the Tab key, and what is wrong with them all. */
function startWalk(deepFocus) {
  // A date field takes one press for each of its parts.
  const MAX_PRESSES = 5;
  const CONTROLS = 'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex="0"]';
  const ROLES = /^(button|link|checkbox|switch|radio|tab|option|menuitem|slider|textbox|combobox)$/;
  const stops = new Map();

  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ]);
  const hostOf = (element) => element.getRootNode().host;
  const describe = (element) =>
    `${hostOf(element)?.localName ?? 'page'} ${element.localName} "${(element.ariaLabel ?? element.textContent).trim().slice(0, 30)}"`;

  function outline(element) {
    const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(element);
    const shows = outlineStyle !== 'none' && parseFloat(outlineWidth) > 0 && !/[,/] 0\)$/.test(outlineColor);
    return shows && element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  }

  /** An element may draw the ring on a box around its control, or on the item that is active in it. */
  const rings = (element) =>
    [element, ...(hostOf(element) ? within(element.getRootNode()) : [])].filter(outline);

  function isInView(element) {
    const { top, bottom, left, right } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight && right > 0 && left < innerWidth;
  }

  const widgetOf = (element) =>
    (element.assignedSlot ?? element).closest('[role=listbox], [role=tablist], [role=grid]');

  /** What the Tab key leaves out must be in a widget that it enters, whose own keys reach it. */
  function isReached(control) {
    if (stops.has(control)) return true;
    const entered = [...stops.keys()];
    if (control.type === 'radio')
      return entered.some((stop) => stop.name === control.name && hostOf(stop) === hostOf(control));
    const widget = widgetOf(control);
    if (widget) return entered.some((stop) => widgetOf(stop) === widget);
    // A field's clear and step buttons do what its keys do.
    return (
      control.matches('button[tabindex="-1"]') &&
      entered.some((stop) => stop.matches('input, [role=combobox]') && hostOf(stop) === hostOf(control))
    );
  }

  // Those that are on offer all through the walk: a list that is loading hides its button, for one.
  let controls = within(document).filter((each) => each.matches(CONTROLS) || ROLES.test(each.role));
  const isOffered = (control) =>
    control.checkVisibility({ visibilityProperty: true }) &&
    !control.matches(':disabled, [aria-disabled=true]');

  return {
    /** Says whether the walk ends here, or has to look at the pixels of a ring that styles do not tell of. */
    note() {
      controls = controls.filter(isOffered);
      const element = deepFocus();
      if (element === document.body) return 'end';
      if (!stops.has(element)) stops.set(element, { presses: 0, rings: rings(element).filter(isInView) });
      if (++stops.get(element).presses > MAX_PRESSES) return 'end';
      return element.type === 'range' ? 'look' : 'next';
    },
    faults() {
      const where = (test) =>
        [...stops].filter(([each, stop]) => test(stop, each)).map(([each]) => describe(each));
      return {
        traps: where(({ presses }) => presses > MAX_PRESSES),
        // An outline that outlasts the focus does not show it.
        withoutRing: where(({ rings }, { type }) => type !== 'range' && rings.every(outline)),
        unreached: controls.filter((each) => !isReached(each)).map(describe),
      };
    },
  };
}

async function walk({ page, press }) {
  // The test's compiler wraps named functions in a call to __name.
  const walker = await page.evaluateHandle(`((__name) => (${startWalk})(${deepFocus}))((named) => named)`);
  const sliders = [];
  for (let step; step !== 'end';) {
    await press('Tab');
    step = await walker.evaluate((walker) => walker.note());
    if (step !== 'look') continue;
    const slider = await page.evaluateHandle(deepFocus);
    sliders.push([slider, await slider.screenshot({ encoding: 'base64' })]);
  }
  const faults = await walker.evaluate((walker) => walker.faults());
  for (const [slider, focused] of sliders)
    if (focused === (await slider.screenshot({ encoding: 'base64' }))) faults.withoutRing.push('slider');
  return faults;
}

describe('from the first Tab to the last', () => {
  const visit = demoVisits();

  for (const path of [...PAGES, '/demo/gallery/?tag=select-input', '/demo/files/#/file?name=Budget.csv']) {
    it(`${path} reaches each control, shows the focus and lets it go, and is clean under axe`, async () => {
      const user = await visit(path);
      expect(await walk(user)).to.eql({ traps: [], withoutRing: [], unreached: [] });
      await audit(user.page);
    });
  }

  it('a trap, a hidden focus and a control for the mouse alone are found', async () => {
    const user = await visit('/demo/examples/progress-bar.html');
    await user.page.$eval('main', (main) => {
      const [mouse, plain, trap] = ['span', 'button', 'button'].map((tag) => document.createElement(tag));
      Object.assign(mouse, { textContent: 'Mouse', role: 'button' });
      Object.assign(plain, { textContent: 'Plain' }).style.outline = 'none';
      Object.assign(trap, { textContent: 'Trap' }).addEventListener('keydown', (event) =>
        event.preventDefault(),
      );
      main.append(mouse, plain, trap);
    });
    const { traps, withoutRing, unreached } = await walk(user);
    expect([traps, unreached]).to.eql([['page button "Trap"'], ['page span "Mouse"']]);
    expect(withoutRing).to.include('page button "Plain"');
  });
});
