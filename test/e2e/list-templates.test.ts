import { after, afterEach, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { openPage } from '../../scripts/test/open-page.mjs';
import { BLANK, POLICY, policyServer, urlOf } from '../robustness/policy-server.js';
import { keyboardUser } from './keyboard-user.js';

const KNOCKON = '/dist/browser/knockon.js';
const KO = '/dist/browser/ko.js';

/** Each of two bundles on one page has a copy of Lit, which makes a Trusted Types policy of the same name. */
async function allowTwoCopies(context, next) {
  await next();
  context.set('Content-Security-Policy', `${POLICY} 'allow-duplicates'`);
}

const server = { ...policyServer, middleware: [allowTwoCopies, ...policyServer.middleware] };

describe('a list’s <template>, on a page with script tags', () => {
  let page, errors, origin, close, user;
  before(async () => {
    ({ page, errors, origin, close } = await openPage(BLANK, { server }));
    user = keyboardUser(page);
  });
  after(() => close());
  afterEach(() => expect(errors.splice(0)).to.eql([]));

  /** Opens a page that has a list, whose template has a `<b>` with these bindings. */
  async function open(bindings, ...modules) {
    await page.goto(origin + BLANK);
    await page.evaluate((text) => {
      const list = document.body.appendChild(document.createElement('list-group'));
      const template = list.appendChild(document.createElement('template'));
      template.content.appendChild(document.createElement('b')).dataset.bind = text;
      list.setAttribute('items', '["a", "b"]');
    }, bindings);
    for (const url of modules) await page.evaluate(`import('${url}').then(() => {})`);
  }

  for (const url of [KNOCKON, urlOf('knockon/autoload'), urlOf('knockon/elements/list-group')]) {
    it(`is bound with only ${url}`, async () => {
      await open('text: $index() + $data', url);
      await user.reads('list-group >>> b', '0a', '1b');
    });
  }

  it('is bound by ko.js beside knockon.js, with its bindings and observables', async () => {
    await open('shout: $parent.mark() + $data', KNOCKON, KO);
    await page.evaluate(`
      ko.bindingHandlers.shout = { update: (node, value) => (node.textContent = value().toUpperCase()) };
      window.mark = ko.observable('x');
      ko.applyBindings({ mark });`);
    await user.reads('list-group >>> b', 'XA', 'XB');
    await page.evaluate(`void mark('y')`);
    await user.reads('list-group >>> b', 'YA', 'YB');
  });
});
