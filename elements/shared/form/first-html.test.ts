// What a field from a server is before any script. This page never defines the tags.
import { expect } from '@open-wc/testing';
import { treeNodes } from '../../../test/support/aria-suite.js';
import { place } from '../../../test/support/page.js';
import { SERVER } from '../../../test/support/served-fields.js';
import { onServer } from '../../../test/support/ssr.js';

const isWebKit = navigator.vendor.startsWith('Apple');

const render = (markup, options = {}) => onServer(SERVER, 'renderHtml', markup, { lang: 'en', ...options });

function show(html) {
  const root = place();
  root.setHTMLUnsafe(html);
  return [...root.querySelectorAll('*')].filter((each) => each.shadowRoot);
}

const controlOf = (host) => host.shadowRoot.querySelector('#control');

async function announced(role) {
  const node = (await treeNodes()).find((each) => each.role === role);
  return { ...node, name: node.name.replace(/\s+/g, ' ').trim() };
}

const ROLES = {
  'text-input': 'textbox',
  'masked-input': 'textbox',
  'tag-input': 'textbox',
  'number-input': 'spinbutton',
  'range-input': 'slider',
  'checkbox-input': 'checkbox',
  'switch-input': 'switch',
  'file-drop': 'button',
};

describe('the first HTML of a field', function () {
  // The first call starts the server.
  this.timeout(60_000);

  for (const [tag, role] of Object.entries(ROLES)) {
    it(`names <${tag}> as it will be named`, async () => {
      const ways = [
        [`<${tag} label="Age" required></${tag}>`, 'Age'],
        [`<${tag}><b slot="label">Age</b></${tag}>`, 'Age'],
        [`<${tag} label="Years" aria-label="&quot;Age&quot;"></${tag}>`, '"Age"'],
        [`<label for="a">Age <i aria-hidden="true">*</i></label><${tag} id="a"></${tag}>`, 'Age'],
        [`<label>Age <${tag}><i slot="hint">Help</i></${tag}></label>`, 'Age'],
        [`<p id="a">Your</p><${tag} aria-labelledby="a" label="age"></${tag}>`, 'Your age'],
        [`<label for="a">Your</label><${tag} id="a"><b slot="label">age</b></${tag}>`, 'Your age'],
      ];
      for (const [markup, name] of ways) {
        const [host] = show(await render(markup));
        expect((await announced(role)).name, markup).to.equal(name);
        host.closest('div').remove();
      }
    });

    it(`describes <${tag}> by its message, its hint and the page's text`, async () => {
      const attributes = 'label="Age" error="Taken" hint="Help" aria-describedby="more"';
      const [host] = show(await render(`<${tag} ${attributes}></${tag}><p id="more">More</p>`));
      const control = controlOf(host);
      expect(control.getAttribute('aria-invalid')).to.equal('true');
      // WebKit's driver gives no description.
      const description = isWebKit
        ? control.ariaDescribedByElements.map((each) => each.textContent.trim()).join(' ')
        : (await announced(role)).description;
      expect(description.replace(/\s+/g, ' ').trim()).to.equal('Taken Help More');
    });

    it(`shows the slotted label and hint of a <${tag}> whose children the server did not see`, async () => {
      const content = '<b slot="label">Age</b><i slot="hint">Help</i>';
      for (const sample of [{ content }, { attributes: 'label="Age"' }, { attributes: 'aria-label="Age"' }]) {
        const [unseen] = show(await onServer(SERVER, 'asTemplate', { tag, ...sample }));
        // WebKit prefers the zone's own `<label>` to a reference, and the server has no text to give it.
        const isByPrompt = isWebKit && tag === 'file-drop' && sample.content;
        expect((await announced(role)).name).to.equal(isByPrompt ? 'Drop a file here, or browse' : 'Age');
        const [seen] = show(await onServer(SERVER, 'asText', { tag, ...sample }));
        expect(unseen.offsetHeight).to.equal(seen.offsetHeight);
        for (const each of [seen, unseen]) each.remove();
      }
    });
  }

  it('shows what is required, checked, mixed, read-only and pressed', async () => {
    const [text, on, off, mixed, like] = show(
      await render(`<text-input required readonly></text-input><switch-input checked></switch-input>
        <switch-input checked="false" readonly></switch-input><checkbox-input indeterminate></checkbox-input>
        <like-widget aria-label="Post" value="like" likes="1234"></like-widget>`),
    );
    expect(controlOf(text)).to.include({ ariaRequired: 'true', ariaInvalid: 'false', readOnly: true });
    expect(getComputedStyle(text.shadowRoot.querySelector('#label'), '::after').content).to.include('*');
    expect(controlOf(on).checked).to.equal(true);
    expect(controlOf(off)).to.include({ checked: false, ariaReadOnly: 'true' });
    expect(getComputedStyle(mixed.shadowRoot.querySelector('.mark')).visibility).to.equal('visible');
    expect(like.shadowRoot.querySelector('[role=group]').ariaLabel).to.equal('Post');
    expect(like.shadowRoot.querySelector('[aria-pressed=true]').ariaLabel).to.equal('Like 1,234');
  });

  it('is disabled by its fieldset, except in the first legend', async () => {
    const field = '<text-input></text-input>';
    const hosts = show(
      await render(
        `<fieldset disabled><legend>${field}</legend><legend>${field}</legend><p>${field}</fieldset>`,
      ),
    );
    expect(hosts.map((host) => controlOf(host).disabled)).to.eql([false, true, true]);
    expect(getComputedStyle(hosts[2]).cursor).to.equal('not-allowed');
  });

  it("writes numbers in the page's language", async () => {
    const [number, range] = show(
      await render(`<p lang="de"><number-input value="1234.5"></number-input>
        <range-input max="1" step="0.1" value="0.3"></range-input>`),
    );
    expect(controlOf(number).value).to.equal('1.234,5');
    expect(range.shadowRoot.querySelector('[part=value]').textContent).to.equal('0,3');
  });

  it('fills the track of a slider by a rule that has the nonce, and has no style attribute', async () => {
    const tags = [...Object.keys(ROLES), 'date-input', 'like-widget'].map((tag) => `<${tag}></${tag}>`);
    const html = await render(`<range-input value="30"></range-input>${tags.join('')}`, { nonce: 'n0' });
    const hosts = show(html);
    expect(getComputedStyle(controlOf(hosts[0])).getPropertyValue('--_fraction')).to.equal('0.3');
    expect(html).to.not.match(/\sstyle=|<style(?! nonce="n0")/);
  });

  it('has a password only if the markup has it', async () => {
    for (const route of ['asText', 'asTemplate']) {
      const sample = { tag: 'text-input', attributes: 'type="password"', properties: { value: 'hunter2' } };
      expect(await onServer(SERVER, route, sample)).to.not.include('hunter2');
    }
    const [host] = show(await render('<text-input type="password" value="hunter2"></text-input>'));
    expect(controlOf(host).value).to.equal('hunter2');
  });

  it('shows the value, the required mark and the message of a linked observable, and lets go of it', async () => {
    const markup = ['text', 'needed', 'refused'].map((id) => `<text-input id="${id}"></text-input>`).join('');
    const { html, leaked } = await onServer(SERVER, 'withModels', markup);
    const shown = show(html).map((host) => [
      controlOf(host).value,
      controlOf(host).ariaRequired,
      host.shadowRoot.querySelector('#error').textContent,
    ]);
    expect(shown).to.eql([
      ['Pear', null, ''],
      ['', 'true', ''],
      ['Jo', null, 'Too short.'],
    ]);
    expect(leaked).to.equal(false);
  });
});
