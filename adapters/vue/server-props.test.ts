import { describe, it } from 'node:test';
import { expect } from 'chai';
import { createSSRApp, h } from 'vue';
import { compileTemplate } from 'vue/compiler-sfc';
import * as serverRenderer from 'vue/server-renderer';
import '../../elements/define.js';
import { observable } from '../../src/signals/index.js';
import { renderFunction } from '../../test/support/vue-template.js';
import { renderHtml } from '../ssr/index.js';
import { propertiesFrom } from './index.js';

const component = (template, data = {}, components = {}) => ({
  ssrRender: renderFunction(compileTemplate, template, serverRenderer),
  setup: () => data,
  components,
});

async function render(...parts) {
  const context = {};
  const tags = await serverRenderer.renderToString(createSSRApp(component(...parts)), context);
  const html = await renderHtml(tags, { properties: propertiesFrom(context) });
  return { tags, html: html.replace(/<!--.*?-->|<style>.*?<\/style>/gs, '') };
}

describe('Vue on a server', () => {
  it('writes a model as the attribute that a native field would have', async () => {
    const { tags } = await render(
      `<text-input v-model="text" label="A &amp; B" :class="{ a: true }" class="b" />
      <checkbox-input v-model="no" true-value="yes" /><switch-input v-model="ids" value="2" />
      <like-widget v-model="on" mode="toggle" /><modal-dialog v-model="off" />`,
      { text: '"<b>', no: 'no', ids: [2], on: true, off: false },
    );
    expect(tags.replace(/ defer-hydration="\d"|<!--.*?-->|<\/.*?>/g, '').split(/(?<=>)/)).to.eql([
      '<text-input label="A &amp; B" class="a b" value="&quot;&lt;b&gt;">',
      '<checkbox-input true-value="yes">',
      '<switch-input value="2" checked>',
      '<like-widget mode="toggle" checked>',
      '<modal-dialog>',
    ]);
  });

  it('draws what attributes cannot hold', async () => {
    const { html } = await render(
      `<select-input v-model="size" :options="sizes" labelField="name" /><text-input :value="city" />
      <list-group v-bind="{ items: ['a'] }" :render-item="(item) => item + '!'" />`,
      { size: { name: 'Large' }, sizes: [{ name: 'Small' }, { name: 'Large' }], city: observable('Oslo') },
    );
    expect(html)
      .to.match(/part="value"[^>]*>\s*Large/)
      .and.include('value="Oslo"')
      .and.include('a!');
  });

  it('does so through a wrapper, and in a slot that a render function calls', async () => {
    const Fruit = component('<list-group />');
    const Box = (_, { slots }) => h('div', slots.default());
    const { html } = await render(
      `<Fruit :items="['Fig']" /><Box><list-group :items="['Pear']" /></Box>`,
      {},
      { Fruit, Box },
    );
    expect(html)
      .to.match(/>\s*Fig\s*</)
      .and.match(/>\s*Pear\s*</);
  });

  it("shows a cell's field in place of its scoped slot", async () => {
    const { html } = await render(
      `<data-table :rows="[{ name: 'Bo' }]"><template #name="{ row }">{{ row.name }}!</template></data-table>`,
    );
    expect(html).to.match(/>\s*Bo\s*</);
  });

  it('keeps the properties of renders that overlap apart', async () => {
    const pages = await Promise.all(
      ['Fig', 'Pear'].map((name) => render('<list-group :items="[name]" />', { name })),
    );
    expect(pages.map(({ html }) => html.match(/Fig|Pear/g))).to.eql([['Fig'], ['Pear']]);
  });
});
