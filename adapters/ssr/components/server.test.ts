import assert from 'node:assert/strict';
import { describe, it, type TestContext } from 'node:test';
import { render } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import '../../../elements/progress-bar/define.js';
import { components, computed, observable } from '../../../src/entries/components.js';
import { define, log } from '../../../test/support/served-components.js';

// They are registered before the renderer is there, as a framework's order of imports may have it.
define(components);
const { renderHtml } = await import('../index.js');

const textOf = (markup) => markup.replaceAll(/<style.*?<\/style>|<!--.*?-->|<.*?>|\s/gs, '');
const rendered = async (markup, options?) => textOf(await renderHtml(markup, options));

function errorsOf(test: TestContext) {
  const { mock } = test.mock.method(console, 'error', () => undefined);
  return () => mock.calls.map((call) => call.arguments[0].message);
}

const shared = observable('a');
components.register('x-follower', {
  props: { linked: String },
  viewModel: () => ({ upper: computed(() => shared().toUpperCase()).extend({ rateLimit: 5000 }) }),
  provide: { letter: (vm: any) => vm.upper },
  template: (vm: any) => html`${vm.upper()}${vm.linked()}<slot></slot>`,
});

describe('components on a server', () => {
  it('register with no DOM, whatever their template', async () => {
    const { default: ko } = await import('../../../src/ko/index.js');
    ko.components.register('ko-markup', { template: { element: 'none' } });
    ko.components.register('ko-module', { require: 'far/away' });
    ko.components.register('ko-lit', { viewModel: function () {}, template: () => html`<p>ko</p>` } as any);
    const bare = '<ko-markup a="1">Child</ko-markup><ko-module></ko-module>';
    assert.equal(await renderHtml(bare), bare);
    assert.equal(await rendered('<ko-lit></ko-lit>'), 'ko');
    assert.equal(typeof document, 'undefined');
  });

  it('run created and dispose, but not ready', async () => {
    log.length = 0;
    await renderHtml('<x-counter></x-counter>');
    await collectResult(render(html`<x-counter></x-counter>`));
    assert.deepEqual(log, [
      'x-counter created',
      'x-counter dispose',
      'x-counter created',
      'x-counter dispose',
    ]);
  });

  it('keep no subscription, on any route', async () => {
    const template = () => html`<x-follower .linked=${shared}><x-follower></x-follower></x-follower>`;
    const results = [
      await renderHtml('<x-follower id="a"><x-follower></x-follower></x-follower>', {
        properties: ({ id }) => (id ? { linked: shared } : undefined),
      }),
      await renderHtml(template()),
      await collectResult(render(template())),
    ];
    assert.deepEqual(results.map(textOf), ['AaA', 'AaA', 'AaA']);
    assert.equal(shared.getSubscriptionsCount(), 0);
  });

  it('keep none when the page fails', async () => {
    const properties = ({ id }) => {
      if (id) throw new Error('No data');
    };
    await assert.rejects(
      renderHtml('<x-follower><x-price id="a"></x-price></x-follower>', { properties } as any),
      /No data/,
    );
    assert.equal(shared.getSubscriptionsCount(), 0);
  });

  it('keep requests apart, while a definition loads and while streams take turns', async () => {
    components.register('x-slow', { load: async () => ({ template: () => html`<x-price></x-price>` }) });
    const pages = ['A', 'B'].map((sign) =>
      rendered(`<x-money currency="${sign}"><x-slow></x-slow></x-money>`),
    );
    assert.deepEqual(await Promise.all(pages), ['A:5', 'B:5']);

    const streams = ['C', 'D'].map((sign) =>
      render(html`<x-money currency=${sign}><x-price></x-price></x-money>`)[Symbol.iterator](),
    );
    const texts = ['', ''];
    for (let isDone = false; !isDone;) {
      for (const [index, stream] of streams.entries()) {
        const { value = '', done } = stream.next();
        texts[index] += value;
        isDone = !!done;
      }
    }
    assert.deepEqual(texts.map(textOf), ['C:5', 'D:5']);
  });

  it('report a fault by name, and leave that one to the browser', async (test) => {
    const errors = errorsOf(test);
    components.register('x-needs-dom', {
      viewModel: () => ({ follows: computed(() => shared()), width: window.innerWidth }),
      template: () => html`<p>Wide</p>`,
    });
    components.register('x-gone', { load: () => Promise.reject(new Error('Offline')) });
    const result = await renderHtml(
      '<x-gone></x-gone><x-gone></x-gone><x-needs-dom></x-needs-dom><x-price></x-price>',
    );
    assert.match(
      result,
      /^<x-gone><\/x-gone><x-gone><\/x-gone><x-needs-dom><\/x-needs-dom><x-price><template/,
    );
    assert.deepEqual(errors().sort(), [
      "Component 'x-gone': cannot load it: Offline",
      "Component 'x-needs-dom': window is not defined",
    ]);
    assert.equal(shared.getSubscriptionsCount(), 0);
  });

  it("leave to the browser what waits for bindings, and run no code from a page's params", async () => {
    components.register('x-markup-money', { provide: { currency: () => 'X' }, template: '<slot></slot>' });
    for (const markup of [
      '<div data-bind="with: order"><x-counter></x-counter></div>',
      '<x-counter params="count: seats"></x-counter>',
      `<x-greeting params="who: 'a'.toUpperCase()"></x-greeting>`,
      `<x-greeting params="who: --[]['__proto__']['polluted']"></x-greeting>`,
      `<x-class params="word: 'a'"></x-class>`,
      '<x-markup-money><x-price></x-price></x-markup-money>',
      '<component-outlet params="name: page"></component-outlet>',
    ])
      assert.equal(await renderHtml(markup), markup);
  });

  it('do not hold back the tags after one that is left bare', async () => {
    const result = await collectResult(render(html`<x-markup></x-markup><x-counter></x-counter>`));
    assert.doesNotMatch(result, /defer-hydration/);
  });

  it('put the nonce on their styles', async () => {
    const result = await renderHtml('<x-counter></x-counter><x-light></x-light><x-light>a</x-light>', {
      nonce: 'n',
    });
    assert.deepEqual(result.match(/<style( nonce="n")?/g), Array(3).fill('<style nonce="n"'));
  });

  it('take the place of a shipped tag, and of an earlier definition', async () => {
    for (const word of ['First', 'Second']) {
      components.register('progress-bar', {
        props: { size: Number },
        template: (vm) => html`${word}${vm.size()}`,
      });
      assert.equal(await rendered('<progress-bar size="1"></progress-bar>'), `${word}1`);
      components.unregister('progress-bar');
    }
  });

  it('read attributes as expressions', async () => {
    components.register('x-expressive', {
      attributeExpressions: true,
      template: (vm: any) => html`${vm.someList.length}`,
    });
    assert.equal(await rendered('<x-expressive some-list="[1, 2]"></x-expressive>'), '2');
  });
});
