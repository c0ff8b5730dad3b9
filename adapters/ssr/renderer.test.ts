import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { LitElementRenderer, render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { LitElement } from 'lit';
import { each, html, KnockonElement, model } from '../../src/element/index.js';
import { computed, effect, observable, pureComputed } from '../../src/signals/index.js';
import { answers, store } from '../../test/support/ssr-fixtures.js';
import { renderWithLit } from '../../test/support/ssr-server.js';
import { renderHtml } from './index.js';
import { LightElement } from './light-dom.js';
import { renderTag } from './render-tag.js';

const RENDERERS = {
  renderHtml,
  "Lit's render()": renderWithLit,
  'renderHtml on a template': (markup) => renderHtml(html(Object.assign([markup], { raw: [markup] }))),
};

const textOf = (page) => page.replaceAll(/<style.*?<\/style>|<[^>]*>|\s/gs, '');

/** Defines an element with these members. */
function define(tag, members, Base: any = KnockonElement) {
  customElements.define(tag, class extends Base {});
  Object.assign(customElements.get(tag).prototype, members);
}

const shared = observable(1);
const made = [];

class Follower extends KnockonElement {
  static properties = { given: Number, fails: Boolean };
  double = computed(() => shared() * 2);
  triple = pureComputed(() => shared() * 3);

  constructor() {
    super();
    made.push(new WeakRef(this));
    shared.subscribe(() => this.requestUpdate());
    if (shared() === 0) throw new Error('Nothing to follow.');
  }

  willUpdate() {
    effect(() => void shared());
  }

  render() {
    if (this.fails) throw new Error('Out of order.');
    return html`${this.double()},${this.given};<price-tag .count=${this.triple}></price-tag>`;
  }
}
customElements.define('a-follower', Follower);

define('two-followers', {
  render() {
    return html`<a-follower ?fails=${this.hasAttribute('fails')} .given=${shared}></a-follower
      ><a-follower></a-follower>`;
  },
});
define('reads-document', { render: () => html`${document.title}` });
define('reads-layout', {
  willUpdate() {
    this.getBoundingClientRect();
  },
});
define('bad-row', { render: () => html`${each([1], (row) => row.a.b)}` });
define('bad-model', { render: () => html`<input ${model('text')} />` });
define('plain-failure', { render: () => html`${window.name}` }, LitElement);
define('holds-failure', { render: () => html`<plain-failure></plain-failure>` });
define('holds-itself', { render: () => html`<holds-itself></holds-itself>` });
define('not-yet', { shouldUpdate: () => false, render: () => html`${document.title}` });
define('browser-only', { render: () => html`${document.title}` });
LitElementRenderer.renderOptions.push(({ localName }) =>
  localName === 'browser-only' ? { disableSsr: true } : undefined,
);

const subscriptions = () =>
  [shared, ...Object.values(store), ...Object.values(answers)].reduce(
    (sum, one) => sum + one.getSubscriptionsCount(),
    0,
  );

for (const [title, renderPage] of Object.entries(RENDERERS)) {
  describe(`an element in ${title}`, () => {
    it('leaves no subscription and no element behind', async () => {
      const page = await renderPage('<two-followers></two-followers><a-follower></a-follower>');
      assert.equal(textOf(page), '2,1;92,;92,;9');
      await renderPage(
        '<answer-form></answer-form><fruit-list></fruit-list><light-box></light-box><outer-box></outer-box>',
      );
      assert.equal(subscriptions(), 0);

      setFlagsFromString('--expose-gc');
      await setTimeout();
      runInNewContext('gc')();
      assert.deepEqual(
        made.splice(0).map((each) => each.deref()),
        [undefined, undefined, undefined],
      );
    });

    it('leaves none when it fails, either', async () => {
      await assert.rejects(
        renderPage('<two-followers fails></two-followers>'),
        /^Error: <a-follower> .*: Out of order\.$/,
      );
      shared(0);
      await assert.rejects(
        renderPage('<a-follower></a-follower>'),
        /^Error: <a-follower> .*: Nothing to follow\.$/,
      );
      shared(1);
      made.length = 0;
      assert.equal(subscriptions(), 0);
    });

    it('is named with the cause of its failure', async () => {
      const causes = {
        'reads-document':
          /^<reads-document> could not be rendered on the server: document is not defined\. A server has no DOM/,
        'reads-layout': /^<reads-layout> .*getBoundingClientRect is not a function/,
        'bad-row': /^<bad-row> .*reading 'b'/,
        'bad-model': /^<bad-model> .*model\(\) on <input>: expected an observable/,
        'holds-failure': /^<plain-failure> .*window is not defined/,
        'holds-itself': /^<holds-itself> .*call stack/,
      };
      for (const [tag, message] of Object.entries(causes)) {
        await assert.rejects(renderPage(`<${tag}></${tag}>`), (error: Error) => {
          assert.match(error.message, message);
          return error.cause instanceof Error;
        });
      }
    });

    it('is left to the browser if it declines to update, or is disabled', async () => {
      const page = await renderPage(
        '<not-yet></not-yet><browser-only></browser-only><fruit-list></fruit-list>',
      );
      assert.match(page, /<not-yet><\/not-yet><browser-only><\/browser-only><fruit-list><template/);
    });

    it('passes its language on, through a plain Lit element too', async () => {
      const page = await renderPage(
        '<plain-box lang="de" count="1"></plain-box>|<outer-box lang="de-AT"></outer-box>',
      );
      assert.equal(textOf(page), 'Plain131.234,5|Plain4121.234,51234,5');
    });
  });
}

describe("Lit's renderer", () => {
  it('keeps streams apart that are read in turns', async () => {
    const page = (count, lang) =>
      html`<outer-box .count=${count} lang=${lang}></outer-box><price-tag .count=${count}></price-tag>`;
    const requests = [
      [1, 'de', 'a'],
      [2, 'en', 'b'],
    ];
    const start = ([count, lang, nonce]) => collectResult(render(page(count, lang), { nonce }));
    const alone = [await start(requests[0]), await start(requests[1])];
    assert.deepEqual(await Promise.all(requests.map(start)), alone);
    assert.notEqual(textOf(alone[0]), textOf(alone[1]));
  });

  it('renders a class that is not the one defined for its tag', () => {
    class Other extends KnockonElement {
      static properties = { heading: String };
      render() {
        return html`${this.localName}:${this.heading}`;
      }
    }
    const Defined = customElements.get('fruit-list');
    const { shadow } = renderTag(new LightElement('fruit-list', [{ name: 'heading', value: 'x' }]), {
      elementClass: Other,
    });
    assert.deepEqual([textOf(shadow), customElements.get('fruit-list')], ['fruit-list:x', Defined]);
  });
});

describe('a new process', () => {
  const file = (path) => new URL(path, import.meta.url).href;
  const [SHIM, SSR, ELEMENTS] = [
    '@lit-labs/ssr/lib/install-global-dom-shim.js',
    file('./index.js'),
    file('../../elements/define.js'),
  ];
  const ORDERS = {
    'knockon/ssr first': [SSR, ELEMENTS],
    'the elements first': [ELEMENTS, SSR],
    "Lit's global DOM shim first, and the modules of a browser": [
      SHIM,
      file('./client.js'),
      file('../autoload/index.js'),
      ELEMENTS,
      SSR,
    ],
  };
  const PAGE =
    '<text-input label=Name value=Ada></text-input><select-input><option>A</select-input><modal-dialog lang=de-AT></modal-dialog>';

  for (const [title, modules] of Object.entries(ORDERS)) {
    it(`renders the same with ${title}`, async () => {
      const script = `
        for (const name of ${JSON.stringify(modules)}) await import(name);
        const { registerTranslation } = await import('${file('../../src/element/localize/translations.js')}');
        registerTranslation('de', { closeLabel: 'Schließen' });
        process.stdout.write(await (await import('${SSR}')).renderHtml('${PAGE}'));`;
      const setup = `--import=${file('../../scripts/test/node-setup.mjs')}`;
      const page = execFileSync(process.execPath, [setup, '--input-type=module', '--eval', script], {
        encoding: 'utf8',
      });
      assert.match(page, /Schließen/);
      assert.equal(page.replaceAll('Schließen', 'Close'), await renderHtml(PAGE));
    });
  }
});
