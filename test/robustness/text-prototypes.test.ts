import { expect } from '@open-wc/testing';
import '../../elements/data-table/define.js';
import '../../elements/list-group/define.js';
import { readField } from '../../elements/shared/data/field-path.js';
import { draft, snapshot } from '../../src/entries/editing.js';
import { applyBindings, registerTranslation, toJS, whenReady } from '../../src/entries/index.js';
import { mapping } from '../../src/entries/mapping.js';
import { register } from '../support/components.js';
import { place } from '../support/page.js';

const JSON_TEXT = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"a":1}';
const PATHS = [
  '__proto__',
  '__proto__.polluted',
  'constructor',
  'constructor.prototype',
  'a.constructor.name',
];
const SHARED = [Object, Array, Function, String, HTMLElement].flatMap((type) => [type, type.prototype]);

const data = () => JSON.parse(JSON_TEXT);
const keys = () => SHARED.map((each) => Reflect.ownKeys(each));

describe('no prototype is changed', () => {
  const before = keys();
  afterEach(() => expect(keys()).to.eql(before));

  async function bind(markup) {
    const root = place(markup);
    applyBindings({ data: data() }, root);
    await whenReady(root);
    return root;
  }

  it('by params, however they arrive', async () => {
    const received = [];
    const viewModel = (params) => void received.push(params);
    for (const tag of [{}, { props: { a: Number } }].map((more) =>
      register({ viewModel, template: '', ...more }),
    ))
      await bind(`
        <${tag} params="__proto__: { polluted: 1 }, a: 1"></${tag}>
        <${tag} __proto__="x" params="a: 1"></${tag}>
        <p data-bind="component: { name: '${tag}', params: data }"></p>
        <component-outlet name="${tag}" data-bind="prop: { params: data }"></component-outlet>`);
    expect(received.length).to.be.at.least(8);
    for (const params of received) expect(Object.getPrototypeOf(params)).to.equal(Object.prototype);
  });

  it('by params or prop on an element, nor is the element made something else', async () => {
    const root = await bind(`
      <list-group data-bind="prop: data"></list-group>
      <list-group params="__proto__: { polluted: 1 }, a: 1"></list-group>
      <p data-bind="prop: data"></p>
      <p data-bind="component: { name: 'list-group', params: data }"></p>`);
    const elements = [...root.querySelectorAll<any>('list-group, [data-bind^=prop]')];
    expect(elements.map(({ a, polluted }) => [a, polluted])).to.eql(Array(4).fill([1, undefined]));
    for (const list of root.querySelectorAll<any>('list-group')) {
      list.items = ['one'];
      await list.updateComplete;
      expect(list.shadowRoot.textContent).to.contain('one');
    }
  });

  it('by the bindings that take an object', async () => {
    const root = await bind(`
      <p data-bind="style: data, css: data, attr: data"></p>
      <p data-bind="let: data"><i data-bind="text: a + typeof polluted"></i></p>`);
    expect(root.textContent.trim()).to.equal('1undefined');
  });

  it('by field paths, which read no prototype either', async () => {
    expect(PATHS.map((path) => readField({ a: {} }, path))).to.eql(PATHS.map(() => undefined));
    const table: any = place('<data-table></data-table>').firstChild;
    Object.assign(table, { rows: [{ a: {} }, { a: {} }], columns: PATHS, sortField: PATHS[1] });
    await whenReady(table);
    const cells = [...table.shadowRoot.querySelectorAll('[part~=cell]')];
    expect(cells.map((cell) => cell.textContent.trim())).to.eql(Array(10).fill(''));
  });

  it('by JSON in an attribute', async () => {
    const tag = register({ props: { given: Object }, template: '<i data-bind="text: given().a"></i>' });
    const root = await bind(`<${tag} given='${JSON_TEXT}'></${tag}>`);
    expect([root.textContent, (root.firstChild as any).given.polluted]).to.eql(['1', undefined]);
  });

  it('by mapping, into a new model or an old one, or by copies of data', () => {
    class Model {}
    const models: any[] = [
      mapping.fromJSON(JSON_TEXT),
      mapping.fromJS(data(), {}, {}),
      mapping.fromJS(data(), {}, new Model()),
      mapping.fromJS(data(), { copy: PATHS }, {}),
      mapping.fromJS(data(), mapping.fromJS({ a: 0 })),
    ];
    expect(models.map((model) => [model.a(), model.polluted])).to.eql(Array(5).fill([1, undefined]));
    expect(Model.prototype).not.to.have.property('polluted');
    for (const copy of [toJS, mapping.toJS, draft, snapshot] as any[])
      expect(copy(data()).polluted).to.equal(undefined);
  });

  it('by translations', () => {
    expect(() => registerTranslation('__proto__', { closeLabel: 'x' })).to.throw('expected a language tag');
    expect(() => registerTranslation('de', data())).to.throw('__proto__ must be a text');
  });
});
