// Checks templates that use a library with vue-tsc, and runs one in a browser and on a server.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { compileScript, compileTemplate, parse } from 'vue/compiler-sfc';
import { root } from '../../../scripts/project.mjs';
import { appWith, bundle, openApp } from '../../../test/support/framework-app.js';

const APP = `
  <script setup lang="ts">
  import { reactive, useTemplateRef } from 'vue';
  import type { AcmeStars } from 'acme-ui';

  const state = reactive({
    name: 'Ada',
    ticked: ['a'],
    stars: 1,
    code: '12',
    turns: 2,
    steps: 1,
    chipped: true,
    opened: false,
    people: [{ id: 1, name: 'Ada' }],
    heard: [] as (string | number)[],
  });
  const rating = useTemplateRef<AcmeStars>('rating');
  defineExpose({ state });
  </script>

  <template>
    <acme-input id="who" v-model.trim="state.name" />
    <acme-check id="box" v-model="state.ticked" value="b" />
    <acme-stars id="stars" ref="rating" v-model="state.stars" :star-count="3" @star-pick="state.heard.push($event.detail)" />
    <acme-code id="code" v-model.lazy="state.code" hintText="PIN" />
    <acme-dial id="dial" v-model="state.turns" step-size="3" @value-changed="state.heard.push($event.detail)" />
    <acme-stepper id="stepper" v-model="state.steps" :step-size="2" />
    <acme-chip id="chip" v-model="state.chipped" value="a" />
    <acme-grid id="grid" v-model:open="state.opened" :columns="2" :rows="3"
      @cellPicked="state.heard.push($event.detail)" @step-2.once="state.heard.push($event.detail)" />
    <acme-person-card id="card" :person="state.people[0]" @acme:select="state.heard.push($event.detail.name)" />
    <acme-table id="table" :rows="state.people"><template #name="{ row }">{{ row.name }}!</template></acme-table>
    <acme-orders id="orders" v-slot="{ item }" :items="[{ total: 2 }]">{{ item.total.toFixed(1) }}</acme-orders>
    <button id="clear" @click="rating?.clear(0)">Clear</button>
  </template>`;

const WRONG = [
  '<acme-input :maxlength="true" />',
  '<acme-input colour="red" />',
  '<acme-input v-model="count" />',
  '<acme-check v-model="text" />',
  '<acme-stars v-model="text" />',
  '<acme-stars size="huge" />',
  '<acme-stars @star-pick="$event.detail.trim()" />',
  '<acme-stepper :step-size="text" />',
  '<acme-chip v-model="count" />',
  '<acme-dial v-model="text" />',
  '<acme-dial :value="linked" />',
  '<acme-note :author-name="1" />',
  '<acme-grid v-model:open="text" />',
  '<acme-grid :rows="[{}]" />',
  '<acme-person-card @acme:select="$event.detail.age" />',
  '<acme-orders :items="[{ sum: 1 }]" />',
  '<acme-table :rows="[{ a: 1 }]"><template #a="{ row }">{{ row.b }}</template></acme-table>',
  '<text-input />',
];

const TYPES = `
  <script setup lang="ts">
  import 'acme-ui/vue';
  import { observable } from 'knockon/signals';
  import { ref } from 'vue';

  const text = ref('');
  const count = ref(0);
  const linked = observable(1);
  </script>

  <template>
    <acme-input v-model.number="count" />
    <acme-code v-model.number="count" />
    <acme-check v-model="text" true-value="yes" :false-value="text" />
    <acme-stars :value="linked" />
    <acme-chip text-tone="warm" />
    ${WRONG.join('\n')}
  </template>`;

const CONFIG = `
  import { compilerOptions as acme, mergeCompilerOptions } from 'acme-ui/vue';
  import { compilerOptions as knockon } from 'knockon/vue';
  import { createCompilerOptions } from 'knockon/vue/runtime';

  export { acme, knockon, createCompilerOptions, mergeCompilerOptions };`;

const MAIN = `
  import 'acme-ui';
  import { createApp } from 'vue';
  import App from './app/App.vue';

  window.app = createApp(App).mount('main').state;`;

const SERVER = `
  import { renderHtml } from 'knockon/ssr';
  import 'acme-ui';
  import { propertiesFrom } from 'acme-ui/vue';
  import { createSSRApp } from 'vue';
  import { renderToString } from 'vue/server-renderer';
  import App from './app/App.vue';

  const context = {};
  export const tags = await renderToString(createSSRApp(App), context);
  export const html = await renderHtml(tags, { properties: propertiesFrom(context) });`;

describe("a library's Vue adapter", () => {
  let folder, options, definedByConfig;

  /** An esbuild plugin that compiles single-file components, as Vite's does. */
  const vueFiles = (ssr) => ({
    name: 'vue',
    setup: (build) =>
      build.onLoad({ filter: /\.vue$/ }, ({ path }) => {
        const compilerOptions = options.acme;
        const { descriptor } = parse(readFileSync(path, 'utf8'), { templateParseOptions: compilerOptions });
        const templateOptions = { compilerOptions, ssr, ssrCssVars: [] };
        const { content } = compileScript(descriptor, { id: 'app', inlineTemplate: true, templateOptions });
        return { contents: content, loader: 'ts' };
      }),
  });

  async function runInNode(name) {
    const settings = { platform: 'node', packages: 'external', plugins: [vueFiles(true)] };
    const file = join(folder, `${name}.mjs`);
    writeFileSync(file, await bundle(folder, `${name}.js`, settings));
    return import(pathToFileURL(file).href);
  }

  before(async () => {
    folder = await appWith(
      'vue',
      {
        'app/App.vue': APP,
        'app/Types.vue': TYPES,
        'config.js': CONFIG,
        'main.js': MAIN,
        'server.js': SERVER,
      },
      { vueCompilerOptions: { strictTemplates: true } },
    );
    options = await runInNode('config');
    definedByConfig = globalThis.customElements?.get('acme-input');
  });

  it('has vue-tsc refuse each wrong use, and nothing else', () => {
    const vueTsc = join(root, 'node_modules/vue-tsc/bin/vue-tsc.js');
    const { stdout } = spawnSync(process.execPath, [vueTsc], { cwd: folder, encoding: 'utf8' });
    const lines = TYPES.split('\n');
    const refused = Array.from(stdout.matchAll(/^(\S+)\((\d+),.*/gm), ([error, file, line]) =>
      file === 'app/Types.vue' ? lines[line - 1].trim() : error,
    );
    expect([...new Set(refused)], stdout).to.eql(WRONG);
  });

  it("claims only the library's tags, and loads no element", () => {
    expect(['acme-input', 'text-input'].map(options.acme.isCustomElement)).to.eql([true, false]);
    expect(definedByConfig).to.equal(undefined);
  });

  it("compiles a template that mixes libraries, with each one's own helpers", () => {
    const { acme, knockon, createCompilerOptions, mergeCompilerOptions } = options;
    const field = {
      properties: ['value'],
      events: ['input'],
      model: { properties: ['value'], events: ['input'] },
    };
    const tags = { 'other-field': field, 'acme-input': field };
    const other = createCompilerOptions({ module: '@other/ui/vue', tags, lists: {} });
    const own = { isCustomElement: (tag) => tag === 'my-map', whitespace: 'preserve' };
    const compilerOptions = mergeCompilerOptions(knockon, acme, other, own);
    const source =
      '<acme-input v-model="a" /><text-input v-model="b" /><other-field v-model="c" /><my-map />';
    const { code, errors } = compileTemplate({ source, id: 'a', filename: 'A.vue', compilerOptions });
    const moduleOf = (local) => new RegExp(`as ${local} } from '(.*)'`).exec(code)[1];
    const modules = Array.from(code.matchAll(/(\w+modelProps)\(/g), ([, local]) => moduleOf(local));
    expect([errors, modules]).to.eql([[], ['acme-ui/vue', 'knockon/vue', '@other/ui/vue']]);
    expect(code.match(/onVnodeUpdated:/g)).to.have.length(3);
    expect(code).not.to.include('resolveComponent');
    expect(compilerOptions.whitespace).to.equal('preserve');
  });

  it('refuses a v-slot on a tag that only has a property called columns', () => {
    const source = '<acme-grid><template #name>A</template></acme-grid>';
    const { errors } = compileTemplate({ source, id: 'a', filename: 'A.vue', compilerOptions: options.acme });
    expect(errors[0].message).to.include('this tag takes no v-slot');
  });

  it('renders each kind of element on a server, with its model', async () => {
    const { tags, html } = await runInNode('server');
    expect(tags).to.match(/<acme-dial[^>]* stepsize="3"[^>]* value="2"/);
    expect(tags).to.match(/<acme-chip[^>]* checked/);
    const rootOf = (id) =>
      new RegExp(`id="${id}".*?</template>`, 's').exec(html)[0].replace(/<!--.*?-->/g, '');
    expect(rootOf('who')).to.match(/<input[^>]* value="Ada"/);
    expect(rootOf('stars').match(/aria-pressed="\w+"/g)).to.eql(
      ['true', 'false', 'false'].map((state) => `aria-pressed="${state}"`),
    );
    expect(rootOf('dial')).to.include('>2</button>');
    expect(rootOf('card')).to.include('>Ada</button>');
  });

  describe('in a browser', () => {
    let app;
    before(async () => {
      const flags = [
        '__VUE_OPTIONS_API__',
        '__VUE_PROD_DEVTOOLS__',
        '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__',
      ];
      const define = Object.fromEntries(flags.map((flag) => [flag, 'false']));
      app = await openApp(
        await bundle(folder, 'main.js', { define, plugins: [vueFiles(false)] }),
        '<main></main>',
      );
    });
    afterEach(() => expect(app.errors.splice(0)).to.eql([]));
    after(() => app?.close());

    it('binds rebranded controls, with modifiers and arrays', async () => {
      await app.press('who', 'End', 'm', 'Space');
      await app.press('box', 'Space');
      await app.sees('[app.name, who.value, [...app.ticked]]', ['Adam', 'Adam', ['a', 'b']]);
    });

    it('binds a registered control, and reaches its methods', async () => {
      await app.sees('[stars.value, stars.starCount]', [1, 3]);
      await app.press('stars', 'Tab', 'Enter');
      await app.sees('[app.stars, ...app.heard]', [2, 2]);
      await app.page.click('#clear');
      await app.sees('stars.value', 0);
    });

    it('binds a control that is loaded late', async () => {
      await app.sees('[code.value, code.hintText]', ['12', 'PIN']);
      await app.press('code', 'End', '3');
      await app.sees('[code.value, app.code]', ['123', '12']);
      await app.page.keyboard.press('Tab');
      await app.sees('app.code', '123');
    });

    it('binds elements that have only a value or a state, and an event', async () => {
      await app.sees('[dial.value, dial.stepSize, stepper.value, chip.checked]', [2, 3, 1, true]);
      for (const id of ['dial', 'stepper', 'chip']) await app.press(id, 'Enter');
      await app.sees('[app.turns, app.steps, app.chipped, chip.value]', [5, 3, false, 'a']);
    });

    it('binds a named model, and hears each event, whatever its name', async () => {
      await app.page.evaluate('app.heard.length = 0');
      for (const id of ['dial', 'grid', 'card']) await app.press(id, 'Enter');
      await app.sees('[app.opened, ...app.heard]', [true, 8, 7, 'two', 'Ada']);
    });

    it('draws the cells of rebranded tables and lists', async () => {
      await app.page.evaluate(`app.people.push({ id: 2, name: 'Bo' })`);
      await app.sees('[table.textContent, orders.textContent]', ['Ada!Bo!', '2.0']);
    });
  });
});
