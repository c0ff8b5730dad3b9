import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { after, before, beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';
import { PAGES } from '../e2e/demo-pages.js';
import { BLANK, POLICY, policyServer, urlOf } from './policy-server.js';

const TAGS = readdirSync('elements').filter((name) => existsSync(`elements/${name}/define.ts`));
const MAX_STOPS = 14;

function hasPopup(path) {
  const tag = TAGS.find((tag) => path.endsWith(`/${tag}.html`));
  return !!tag && readFileSync(`elements/${tag}/${tag}.ts`, 'utf8').match(/\/(popup|option-field)\.js/);
}

/** Runs in each page before its own scripts. */
function watchPage() {
  const seen = (window.seen = { violations: [], policies: [], passed: [], popups: 0 });
  addEventListener('securitypolicyviolation', ({ effectiveDirective, sample }) =>
    seen.violations.push(`${effectiveDirective} ${sample}`.trim()),
  );
  const { createPolicy } = TrustedTypePolicyFactory.prototype;
  TrustedTypePolicyFactory.prototype.createPolicy = function (name, rules) {
    seen.policies.push(name);
    return createPolicy.call(this, name, {
      createHTML(markup) {
        if (name === 'knockon') seen.passed.push(markup);
        return rules.createHTML(markup);
      },
    });
  };
  const { showPopover } = HTMLElement.prototype;
  HTMLElement.prototype.showPopover = function (...args) {
    seen.popups++;
    showPopover.apply(this, args);
  };
  // The walk stays on its page.
  navigation.addEventListener(
    'navigate',
    (event) => event.destination.sameDocument || event.preventDefault(),
  );
}

/** What has the focus: a place to type, a link, another control, or nothing new. */
function focusedKind() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  if (element === document.body) return 'none';
  return element.matches('a') ? 'link' : element.matches(':read-write') ? 'text' : 'control';
}

describe('under the strict policy', () => {
  let page, errors, origin, close;

  before(async () => {
    ({ page, errors, origin, close } = await openPage(BLANK, { server: policyServer }));
    page.setDefaultTimeout(60_000);
    page.on('dialog', (dialog) => dialog.dismiss());
    await page.evaluateOnNewDocument(watchPage);
  });
  after(() => close());

  async function open(path) {
    errors.length = 0;
    const response = await page.goto(origin + path);
    expect(response.headers()['content-security-policy']).to.equal(POLICY);
  }

  /** What the page has seen. Violations are reported in order, so one made on purpose marks their end. */
  async function seen() {
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
    const logged = errors.slice();
    const result = await page.evaluate(async () => {
      await new Promise((done) => {
        addEventListener('securitypolicyviolation', (event) => event.blockedURI === 'data' && done());
        fetch('data:,').catch(() => undefined);
      });
      return window.seen;
    });
    return { ...result, violations: result.violations.slice(0, -1), errors: logged };
  }

  /** Tabs through the page, typing in its fields and pressing its other controls. */
  async function useControls() {
    const { keyboard } = page;
    for (let stops = 0, presses = 0; stops < MAX_STOPS && presses < 200; presses++) {
      await keyboard.press('Tab');
      const kind = await page.evaluate(focusedKind);
      if (kind === 'none' && stops) return;
      if (kind === 'none' || kind === 'link') continue;
      stops++;
      if (kind === 'text') await keyboard.type('a1');
      for (const key of ['ArrowDown', 'Enter', 'Escape']) await keyboard.press(key);
    }
  }

  for (const path of PAGES) {
    it(`${path} works`, async () => {
      await open(path);
      await page.waitForFunction(() => document.body.innerText.trim());
      await useControls();
      const { violations, errors, popups } = await seen();
      expect({ violations, errors }).to.eql({ violations: [], errors: [] });
      if (hasPopup(path)) expect(popups, 'popups opened').to.be.above(0);
    });
  }

  describe('on a blank page', () => {
    beforeEach(async () => {
      await open(BLANK);
      await page.evaluate((url) => import(url).then(() => undefined), urlOf('knockon/elements'));
      await page.evaluate(async (url) => void (window.knockon = await import(url)), urlOf('knockon'));
    });

    it('inline styles, inline scripts, strings as markup and other policies are violations', async () => {
      await page.evaluate(() => {
        for (const attempt of [
          () => document.body.setAttribute('style', 'color: red'),
          () => (document.createElement('script').text = 'window.ran = true'),
          () => (document.body.innerHTML = '<b></b>'),
          () => trustedTypes.createPolicy('other', {}),
        ]) {
          try {
            attempt();
          } catch (error) {
            if (!(error instanceof TypeError)) throw error;
          }
        }
      });
      expect((await seen()).violations.map((text) => text.split(' ')[0])).to.eql([
        'style-src-attr',
        'require-trusted-types-for',
        'require-trusted-types-for',
        'trusted-types',
      ]);
    });

    it('every element renders, virtual and open too, and needs no policy of ours', async () => {
      for (const tag of TAGS) {
        const element = await page.evaluateHandle((tag) => {
          const items = Array.from({ length: 300 }, (_, index) => ({ label: `Item ${index}`, value: index }));
          const given = { label: 'Label', items, rows: items, options: items, virtual: true, open: true };
          const element = document.createElement(tag);
          for (const name in given) if (name in element) element[name] = given[name];
          // One at a time, since a virtual list draws nothing while it is out of view.
          document.body.replaceChildren(element);
          return element;
        }, tag);
        await page.waitForFunction(
          ({ hasUpdated, virtual, shadowRoot }) =>
            hasUpdated && (!virtual || shadowRoot.textContent.includes('Item 1')),
          {},
          element,
        );
      }
      expect(await seen()).to.deep.include({ violations: [], errors: [], policies: ['lit-html'] });
    });

    it('a component has its styles, and its template alone passes our policy', async () => {
      const template = '<b data-bind="text: note, style: { width: 7 }, attr: { title: note }"></b>';
      const shown = await page.evaluate(async (template) => {
        const results = [];
        for (const shadow of [true, false]) {
          const style = 'b { color: rgb(1, 2, 3) }';
          knockon.components.register(`note-${shadow}`, { props: { note: String }, template, style, shadow });
          const element = document.body.appendChild(document.createElement(`note-${shadow}`));
          element.note = '<i>data</i>';
          await knockon.whenReady();
          const bold = (element.shadowRoot ?? element).querySelector('b');
          results.push([bold.textContent, bold.style.width, getComputedStyle(bold).color]);
        }
        return results;
      }, template);
      expect(shown).to.eql(Array(2).fill(['<i>data</i>', '7px', 'rgb(1, 2, 3)']));
      expect(await seen()).to.deep.include({
        violations: [],
        policies: ['lit-html', 'knockon'],
        passed: [template, template],
      });
    });

    it('markup given as data, or as the name of a template or component, never passes our policy', async () => {
      const faults = await page.evaluate(async () => {
        const data = '<i>data</i>';
        const field = document.body.appendChild(document.createElement('textarea'));
        Object.assign(field, { id: 'comment', value: data }).dataset.bind = 'value: data';
        const faults = [];
        for (const binding of ['html: data', 'template: data', 'template: "comment"', 'component: data']) {
          const element = document.body.appendChild(document.createElement('div'));
          element.dataset.bind = binding;
          try {
            knockon.applyBindings({ data }, element);
            await knockon.whenReady(element);
          } catch (error) {
            faults.push(error.message);
          }
        }
        knockon.components.register('any-thing', { template: [] });
        const outlet = document.body.appendChild(document.createElement('component-outlet'));
        outlet.name = data;
        await new Promise((done) => outlet.addEventListener('error', done));
        return [...faults, outlet.error.message];
      });
      const causes = ['TrustedHTML', 'Cannot find template', 'Cannot find template', 'Unknown', 'Unknown'];
      expect(faults).to.have.length(causes.length);
      causes.forEach((cause, index) => expect(faults[index]).to.contain(cause));
      expect((await seen()).passed).to.eql([]);
    });
  });

  it('ko.utils takes no string as markup', async () => {
    await open(BLANK);
    const faults = await page.evaluate(async (url) => {
      await import(url);
      const { parseHtmlFragment, setHtml } = ko.utils;
      return [() => parseHtmlFragment('<i></i>'), () => setHtml(document.body, '<i></i>')].map((attempt) => {
        try {
          return attempt();
        } catch (error) {
          return error.message;
        }
      });
    }, '/dist/browser/ko.js');
    for (const fault of faults) expect(fault).to.contain('TrustedHTML');
    expect((await seen()).passed).to.eql([]);
  });
});
