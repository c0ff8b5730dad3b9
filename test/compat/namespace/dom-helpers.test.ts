import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { nextTask } from '../../support/page.js';

bothKnockouts('DOM helpers', ({ ko, place }) => {
  const { utils } = ko;

  it('parses markup that needs a table or a select around it', () => {
    const names = (html) => utils.parseHtmlFragment(html).map((node) => node.nodeName);
    expect(names('<tr><td>1</td></tr><tr></tr>')).to.eql(['TR', 'TR']);
    expect(names('<td>1</td>')).to.eql(['TD']);
    expect(names('<option>1</option>')).to.eql(['OPTION']);
    expect(names('<!-- ko -->a<b></b>')).to.eql(['#comment', '#text', 'B']);
    expect(names('')).to.eql([]);
  });

  it('parses into the document that is asked for', () => {
    const other = document.implementation.createHTMLDocument();
    expect(utils.parseHtmlFragment('<b></b>')[0].ownerDocument === document).to.be.true;
    expect(utils.parseHtmlFragment('<b></b>', other)[0].ownerDocument === other).to.be.true;
  });

  it('sets text and markup, and cleans what was there', () => {
    const root = place('<i></i>');
    let cleaned = 0;
    utils.domNodeDisposal.addDisposeCallback(root.firstChild, () => cleaned++);
    utils.setHtml(root, ko.observable('<b>1</b>'));
    expect([root.innerHTML, cleaned]).to.eql(['<b>1</b>', 1]);
    utils.setTextContent(root, '<b>');
    expect(root.innerHTML).to.equal('&lt;b&gt;');
  });

  it('toggles several classes and clones nodes', () => {
    const root = place('<p class="a">x</p>');
    utils.toggleDomNodeCssClass(root.firstChild, ' b  c', true);
    utils.toggleDomNodeCssClass(root.firstChild, 'a c', false);
    const [copy] = utils.cloneNodes(root.childNodes, true);
    expect([copy.outerHTML, copy.parentNode]).to.eql(['<p class="b">x</p>', null]);
  });

  it('keeps data on a node until it is cleaned', () => {
    const root = place();
    utils.domData.set(root, 'key', 1);
    expect(utils.domData.get(root, 'key')).to.equal(1);
    ko.cleanNode(root);
    expect(utils.domData.get(root, 'key')).to.equal(undefined);
  });

  it('triggers events that bubble and have their effect', () => {
    const root = place('<input type="checkbox">');
    const seen = [];
    for (const type of ['click', 'custom'])
      utils.registerEventHandler(root, type, (event) => seen.push([event.type, event.target.checked]));
    utils.triggerEvent(root.firstChild, 'click');
    utils.triggerEvent(root.firstChild, 'custom');
    expect(seen).to.eql([
      ['click', true],
      ['custom', true],
    ]);
    expect(() => utils.triggerEvent(null, 'click')).to.throw('must be a DOM node');
  });

  describe('forms', () => {
    const FORM = `<form action="/save"><textarea name="note">n</textarea><input name="authenticity_token" value="t">
      <input name="__RequestVerificationToken_x" value="r"><input name="note2" value="m"></form>`;

    function post(target, data, options = {}) {
      let sent;
      const submitter = (form) => (sent = form);
      utils.postJson(target, data, { ...options, submitter });
      return { sent, fields: [...new FormData(sent)].map((pair) => pair.join('=')) };
    }

    it('finds fields by name or pattern', () => {
      const form = place(FORM).firstChild;
      expect(utils.getFormFields(form, 'note').map(({ value }) => value)).to.eql(['n']);
      expect(utils.getFormFields(form, /^note/).map(({ value }) => value)).to.eql(['n', 'm']);
    });

    it('posts JSON to a URL from a hidden form, which it then removes', async () => {
      const { sent, fields } = post('/to', ko.observable({ a: ko.observable([1]), b: 'x' }), {
        params: { c: 'y' },
      });
      expect(fields).to.eql(['a=[1]', 'b="x"', 'c=y']);
      expect([sent.method, sent.getAttribute('action'), sent.style.display]).to.eql(['post', '/to', 'none']);
      expect(sent.isConnected).to.be.true;
      await nextTask();
      expect(sent.isConnected).to.be.false;
    });

    it('takes the action and the tokens of a form', () => {
      const form = place(FORM).firstChild;
      const { sent, fields } = post(form, { a: 1 });
      expect(sent.action).to.equal(form.action);
      expect(fields).to.eql(['a=1', '__RequestVerificationToken_x=r', 'authenticity_token=t']);
      expect(post(form, {}, { includeFields: ['note'] }).fields).to.eql(['note=n']);
    });
  });
});
