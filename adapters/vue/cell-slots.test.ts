import { compile, mount } from '../../test/support/vue.js';
import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { h, inject, onUnmounted, ref } from 'vue';
import '../../elements/define.js';
import { observableArray } from '../../src/signals/index.js';
import { clickOn } from '../../test/support/pointer.js';
import { CellSlots } from './index.js';

const people = () => [
  { id: 1, name: 'Bo', age: 40 },
  { id: 2, name: 'Al', age: 30 },
];

/** The text that shows in each of an element's parts, through their slots. */
function textsOf(element, part) {
  const textOf = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    return [...(node.assignedNodes?.({ flatten: true }) ?? node.childNodes)].map(textOf).join('');
  };
  return [...element.shadowRoot.querySelectorAll(`[part~=${part}]`)].map((each) => textOf(each).trim());
}

describe('scoped slots', () => {
  const NAME = '<template #name="{ row, index }">{{ index }}{{ row.name }}{{ mark }}</template>';

  for (const [kind, columns] of Object.entries({
    inferred: '',
    bound: `:columns="['id', { slot: 'name' }, { field: 'age' }]"`,
    'in an attribute': `columns='["id", "name", "age"]'`,
  })) {
    it(`draw a table's cells, with columns that are ${kind}`, async () => {
      const { $ } = await mount(`<data-table :rows="rows" ${columns}>${NAME}</data-table>`, {
        rows: people(),
        mark: '!',
      });
      expect(textsOf($('data-table'), 'cell')).to.eql(['1', '0Bo!', '40', '2', '1Al!', '30']);
    });
  }

  it('follow the state, and rows that change in place, as plain cells do', async () => {
    const { $, state } = await mount(
      `<data-table :rows="rows" :columns="['name', 'age']">${NAME}</data-table>`,
      { rows: people(), mark: '!' },
    );
    state.mark = '?';
    await nextFrame();
    expect(textsOf($('data-table'), 'cell')).to.eql(['0Bo?', '40', '1Al?', '30']);
    Object.assign(state.rows[1], { name: 'Ada', age: 31 });
    await nextFrame();
    expect(textsOf($('data-table'), 'cell')).to.eql(['0Bo?', '40', '1Ada?', '31']);
    state.rows.splice(0, 1);
    state.rows.push({ id: 3, name: 'Cy', age: 5 });
    await nextFrame();
    expect(textsOf($('data-table'), 'cell')).to.eql(['0Ada?', '31', '1Cy?', '5']);
  });

  it('stop following an array that has been replaced, or whose tag has gone', async () => {
    const { $, state } = await mount('<list-group v-if="shown" :items="items" />', {
      items: ['a'],
      shown: true,
    });
    const [list, old] = [$('list-group'), state.items];
    state.items = ['b'];
    await nextFrame();
    old.push('c');
    await nextFrame();
    state.shown = false;
    await nextFrame();
    state.items.push('d');
    await nextFrame();
    expect(textsOf(list, 'label')).to.eql(['b']);
  });

  it('hold components with injections, events and state, which lasts through a sort and ends with the row', async () => {
    const ended = [];
    const Counter = {
      props: ['name'],
      emits: ['count'],
      setup({ name }, { emit }) {
        const [count, unit] = [ref(0), inject('unit')];
        onUnmounted(() => ended.push(name));
        return () =>
          h('button', { onClick: () => emit('count', ++count.value) }, `${name}${count.value}${unit}`);
      },
    };
    const { $, state } = await mount(
      `<data-table :rows="rows" :columns="['name']" :sort-field="sort">
        <template #name="{ row }"><Counter :name="row.name" @count="heard.push([row.id, $event])" /></template>
      </data-table>`,
      { rows: people(), sort: '', heard: [] },
      { components: { Counter }, provide: { unit: 'kg' } },
    );
    await clickOn($('button'));
    state.sort = 'name';
    await nextFrame();
    expect(textsOf($('data-table'), 'cell')).to.eql(['Al0kg', 'Bo1kg']);
    expect(state.heard).to.eql([[1, 1]]);
    state.rows = state.rows.slice(1);
    await nextFrame();
    expect(ended).to.eql(['Bo']);
  });

  it("keep the focus in a field that edits its row, and leave the table's model alone", async () => {
    const { $, state } = await mount(
      `<data-table v-model="chosen" selection="single" :rows="rows" :columns="['name']">
        <template #name="{ row }"><text-input v-model="row.name" /></template>
      </data-table>`,
      { rows: people(), chosen: undefined },
    );
    await clickOn($('text-input'));
    await sendKeys({ press: 'End' });
    await sendKeys({ type: 'b b' });
    expect([state.rows[0].name, state.chosen]).to.eql(['Bob b', undefined]);
  });

  it('may be conditional and computed, and see the variables around them', async () => {
    const { $, state } = await mount(
      `<data-table v-for="unit in units" :rows="rows.slice(1)" :columns="['id', 'name', 'age']">
        <template v-for="field in fields" #[field]="{ row }">{{ row[field] }}{{ unit }}</template>
        <template v-if="hidden" #name>*</template>
      </data-table>`,
      { rows: people(), units: ['y'], fields: ['age'], hidden: true },
    );
    expect(textsOf($('data-table'), 'cell')).to.eql(['2', '*', '30y']);
    Object.assign(state, { units: ['m'], fields: ['id', 'age'], hidden: false });
    await nextFrame();
    expect(textsOf($('data-table'), 'cell')).to.eql(['2m', 'Al', '30m']);
  });

  it('take v-if with v-else', async () => {
    const { $, state } = await mount(
      `<list-group :items="['a']">
        <template v-if="loud" #item="{ item }">{{ item }}!</template>
        <template v-else #item="{ item }">{{ item }}.</template>
      </list-group>`,
      { loud: true },
    );
    state.loud = false;
    await nextFrame();
    expect(textsOf($('list-group'), 'label')).to.eql(['a.']);
  });

  for (const [kind, template, part] of [
    [
      '#item',
      '<list-group :items="items"><template #item="{ item, index }">{{ index }}{{ item }}</template></list-group>',
      'label',
    ],
    [
      'v-slot on the tag',
      '<list-group v-slot="{ item, index }" :items="items">{{ index }}{{ item }}</list-group>',
      'label',
    ],
    [
      'a feed',
      '<infinite-scroll :items="items"><template #item="{ item, index }">{{ index }}{{ item }}</template></infinite-scroll>',
      'item',
    ],
  ]) {
    it(`draw the items of an observable array, with ${kind}`, async () => {
      const items = observableArray(['a']);
      const { root } = await mount(template, { items });
      items.unshift('b');
      await nextFrame();
      expect(textsOf(root.firstElementChild, part)).to.eql(['0b', '1a']);
    });
  }

  it("fill the element's own slots, beside children with a slot attribute", async () => {
    const { $, state } = await mount(
      `<data-table :rows="[]" :loading="loading"><template #empty>No {{ noun }}</template><i slot="loading">Wait</i></data-table>`,
      { noun: 'one', loading: false },
    );
    expect(textsOf($('data-table'), 'empty')).to.eql(['No one']);
    state.loading = true;
    await nextFrame();
    expect(textsOf($('data-table'), 'loading')).to.eql(['Wait']);
  });

  it('work in a render function', async () => {
    const slots = { item: ({ item }) => h('b', `${item}!`) };
    const render = () => h('list-group', { items: ['a'] }, h(CellSlots, { tag: 'list-group' }, slots));
    const { $ } = await mount('<p />', {}, { render });
    expect(textsOf($('list-group'), 'label')).to.eql(['a!']);
  });

  it('are refused on a tag that has no cells', () => {
    expect(() => compile('<modal-dialog><template #footer>x</template></modal-dialog>')).to.throw(
      '<modal-dialog> #footer: this tag takes no v-slot; give the child a slot attribute instead.',
    );
  });
});
