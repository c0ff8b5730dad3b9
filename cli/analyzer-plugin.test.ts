import { describe, it } from 'node:test';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { expect } from 'chai';
import { kebabCase as inTheBrowser } from '../src/element/declaration.js';
import knockonPlugin from './analyzer-plugin.js';
import { createPlugin } from './analyzer/plugin.js';
import { kebabCase } from './names.js';

/** The declaration of each defined tag. */
function analyze(files, plugins = [], plugin = knockonPlugin()) {
  const { modules } = create({
    modules: Object.entries(typeof files === 'string' ? { 'src/a.ts': files } : files).map(([path, text]) =>
      ts.createSourceFile(path, text, ts.ScriptTarget.ES2015, true),
    ),
    plugins: [...plugins, plugin],
  });
  const find = ({ module, name }) =>
    modules.find(({ path }) => path === module).declarations.find((each) => each.name === name);
  return Object.fromEntries(
    modules
      .flatMap(({ exports }) => exports)
      .filter(({ kind }) => kind === 'custom-element-definition')
      .map(({ name, declaration }) => [name, find(declaration)]),
  );
}

const names = (entries) => entries.map(({ name }) => name);
const rows = (entries) => entries.map((entry) => [entry.name, entry.type?.text, entry.default]);

describe('the analyzer plugin, on components', () => {
  it('finds each way to register a tag, and nothing else', () => {
    const tags = analyze(`
      import { components as registry } from 'knockon';
      import * as all from 'knockon';
      import ko from 'knockon/ko';
      const PREFIX = 'x';
      registry.register('x-a', {});
      all.components.register(\`\${PREFIX}-b\`, {});
      (function () { ko.components.register(PREFIX + '-c', {}); })();
      /** @tagname x-d */
      window.ko.components.register(nameOf('d'), { require: 'd' });
      registry.register('plain', {});
      router.register('x-route', {});
      function add(PREFIX) { registry.register(PREFIX + '-unknown', {}); }
      /** @internal */
      registry.register('x-hidden', {});`);
    expect(tags).to.have.keys('x-a', 'x-b', 'x-c', 'x-d');
    expect(tags['x-a']).to.include({ kind: 'class', name: 'XA', tagName: 'x-a', customElement: true });
    expect(names(tags['x-a'].members)).to.eql(['params']);
  });

  it('gives props their types, defaults and attributes', () => {
    const { 'x-a': doc } = analyze(`
      const SIZES = ['s', 'm'] as const;
      components.register('x-a', { props: {
        /** How many. */
        seatCount: types.number,
        name: String,
        size: { type: types.oneOf(...SIZES), default: 's', reflect: true, attribute: 'fit' },
        ids: { type: types.arrayOf([String, Number]), default: () => [1], attribute: false },
        'user': types.shape({ id: { type: Number, required: true }, born: types.Date }),
        /** @type {Map<string, { a: 1 }>} */
        index: types.instanceof(Map),
        /** @internal */
        secret: String,
      } });`);
    expect(rows(doc.members)).to.eql([
      ['seatCount', 'number', '0'],
      ['name', 'string', undefined],
      ['size', "'s' | 'm'", "'s'"],
      ['ids', '(string | number)[]', '[1]'],
      ['user', '{ id: number; born?: Date }', undefined],
      ['index', 'Map<string, { a: 1 }>', undefined],
      ['params', 'Record<string, unknown> | undefined', undefined],
    ]);
    expect(names(doc.attributes)).to.eql(['seat-count', 'name', 'fit', 'user', 'index']);
    expect(doc.attributes[0]).to.include({ fieldName: 'seatCount', description: 'How many.', default: '0' });
    expect(doc.members[2]).to.include({ attribute: 'fit', reflects: true });
  });

  it('reads the comment, and the slots and parts of the template', () => {
    const { 'x-a': doc, 'x-b': lit } = analyze(`
      /**
       * A card. Write to a@b.c.
       * @summary Card
       * @deprecated Use x-b.
       * @slot - The body.
       * @fires {CustomEvent<{ id: number }>} pick - A pick.
       * @cssprop [--gap=1px] - The gap.
       * @cssstate open - It is open.
       */
      components.register('x-a', {
        template: '<slot data-name="no"></slot><!-- <slot name="old"> -->' + '<slot title="a>b" name=top part="a b">',
      });
      components.register('x-b', {
        template: (vm) => html\`<slot name=\${vm.name}></slot>\${vm.on ? html\`<slot name="end"></slot>\` : ''}\`,
      });`);
    expect(doc).to.include({
      description: 'A card. Write to a@b.c.',
      summary: 'Card',
      deprecated: 'Use x-b.',
    });
    expect(doc.slots).to.eql([{ name: '', description: 'The body.' }, { name: 'top' }]);
    expect(names(doc.cssParts)).to.eql(['a', 'b']);
    expect(rows(doc.events)).to.eql([['pick', 'CustomEvent<{ id: number }>', undefined]]);
    expect(doc.cssProperties).to.eql([{ name: '--gap', default: '1px', description: 'The gap.' }]);
    expect(names(doc.cssStates)).to.eql(['open']);
    expect(names(lit.slots)).to.eql(['end']);
  });

  it('follows mixins, spreads and lazy definitions through other files', () => {
    const { 'x-a': doc, 'x-lazy': lazy } = analyze({
      'src/a.js': `import { sized } from './mixins/index.js';
        import { foreign } from 'elsewhere';
        const more = { tone: String }, props = { ...more, size: types.string };
        components.register('x-a', { mixins: [sized, foreign], props });
        components.register('x-lazy', { load: () => import('./lazy.js') });`,
      'src/lazy.js': `/** Late. */ export default { props: { late: Boolean } };`,
      'src/mixins/index.ts': `export * from './sized.js';`,
      'src/mixins/sized.ts': `const base = { props: { wide: types.boolean } };
        export const sized = { mixins: [base], props: { size: Number } };`,
    });
    expect(rows(doc.attributes)).to.eql([
      ['wide', 'boolean', 'false'],
      ['size', 'string', "''"],
      ['tone', 'string', undefined],
    ]);
    expect(lazy.description).to.equal('Late.');
    expect(names(lazy.attributes)).to.eql(['late']);
  });

  it('ends on definitions that refer to themselves', () => {
    const { 'x-a': doc } = analyze(`
      const a = b, b = a, c = { ...c, mixins: [c], props: { n: c.props.n }, template: t }, t = t + t, l = [l];
      components.register('x-a', c);
      components.register('x-b', { props: { l } });
      components.register(a, a);`);
    expect(names(doc.members)).to.eql(['n', 'params']);
  });

  it('keeps a component apart from a view model of the same name', () => {
    const { 'seat-map': doc } = analyze(`
      export class SeatMap { add() {} }
      components.register('seat-map', { viewModel: SeatMap, template: '' });`);
    expect(doc.name).to.equal('SeatMapElement');
    expect(names(doc.members)).to.eql(['params']);
  });

  it('describes events, states and shapes, of a definition that has its own name', () => {
    const { 'x-a': doc } = analyze(`
      import { components, types } from 'knockon/components';
      components.register({
        name: 'x-a',
        mixins: [{ emits: [/** It has opened. */ 'open'] }],
        props: { user: { id: Number, home: { type: String, city: String } }, rows: { type: types.arrayOf({ n: Number }) } },
        emits: { /** A pick. */ pick: Number, move: { x: types.number }, close: null },
        states: { /** It has nothing. */ empty() {}, /** @internal */ busy() {} },
      });`);
    expect(doc.events.map(({ name, type, description }) => [name, type.text, description])).to.eql([
      ['open', 'CustomEvent', 'It has opened.'],
      ['pick', 'CustomEvent<number>', 'A pick.'],
      ['move', 'CustomEvent<{ x?: number }>', undefined],
      ['close', 'CustomEvent<null>', undefined],
    ]);
    expect(doc.cssStates).to.eql([{ name: 'empty', description: 'It has nothing.' }]);
    expect(rows(doc.attributes)).to.eql([
      ['user', '{ id?: number; home?: { type?: string; city?: string } }', undefined],
      ['rows', '{ n?: number }[]', undefined],
    ]);
  });

  it('gives exposed methods their signatures, wherever they are written', () => {
    const { 'x-a': doc } = analyze(`
      class Base { load = (...ids: string[]): Promise<void> => {}; }
      components.register('x-a', {
        viewModel: class extends Base {},
        mixins: [{ shut() {} }],
        expose: ['pick', 'shut', 'load'],
        methods: {
          /**
           * Picks one.
           * @param {number} n - Which.
           * @returns {boolean}
           */
          pick(this: any, n, loud = false) {},
          kept() {},
        },
      });`);
    const [pick, shut, load, ...rest] = doc.members.filter(({ kind }) => kind === 'method');
    expect(pick).to.deep.include({
      description: 'Picks one.',
      parameters: [
        { name: 'n', type: { text: 'number' }, description: 'Which.' },
        { name: 'loud', type: { text: 'boolean' }, default: 'false', optional: true },
      ],
      return: { type: { text: 'boolean' } },
    });
    expect([shut.parameters, rest]).to.eql([[], []]);
    expect(load.parameters).to.eql([{ name: 'ids', type: { text: 'string[]' }, rest: true }]);
  });

  it('follows extends by name and by definition, and describes a control', () => {
    const tags = analyze({
      'src/a.js': `import { base } from './base.js';
        components.register('x-a', { extends: 'rating', props: { max: String }, emits: ['more'] });
        components.register('x-b', { extends: base, formAssociated: false, template: '<slot name="b"></slot>' });
        components.register('x-c', { extends: 'x-c' });`,
      'src/base.js': `/**
         * A base.
         * @cssprop --gap
         */
        export const base = { formAssociated: true, props: { value: Number, max: Number }, emits: ['pick'], template: '<slot></slot>' };
        components.register('rating', base);`,
    });
    const { 'x-a': a, 'x-b': b } = tags;
    expect(rows(a.attributes).slice(0, 2)).to.eql([
      ['value', 'number', undefined],
      ['max', 'string', undefined],
    ]);
    expect(names(a.events)).to.eql(['input', 'change', 'pick', 'more']);
    expect(names(a.members)).to.include.members(['name', 'disabled', 'validity', 'checkValidity']);
    expect(names(a.members)).not.to.include('formValue');
    expect(names(a.cssStates)).to.include('user-invalid');
    expect([names(a.slots), names(a.cssProperties), a.description]).to.eql([[''], ['--gap'], undefined]);
    expect([names(b.slots), names(b.members)]).to.eql([['b'], ['value', 'max', 'params']]);
  });
});

for (const [title, plugins] of [
  ['alone', () => []],
  ['beside the Lit plugin', litPlugin],
]) {
  describe(`the analyzer plugin, on classes, ${title}`, () => {
    it('reads static properties and decorators', () => {
      const { 'x-a': doc } = analyze(
        {
          'src/define.ts': `import { defineElement } from 'knockon'; import { A } from './a.js';
            defineElement('x-a', A);`,
          'src/a.ts': `import { KnockonElement } from 'knockon';
            export class A extends KnockonElement {
              static properties = {
                imageURL: types.string,
                size: { type: types.oneOf('s', 'm'), default: 'm' },
                draft: { state: true },
                level: Number,
                tone: String,
              };
              get level(): number | null {}
              /** @type {'warm' | 'cold'} */
              tone;
              /** How many. */
              @property({ type: Number }) accessor seatCount = 2;
              @property({ attribute: 'maxLen' }) accessor maxLen: 1 | 2 = 1;
            }`,
        },
        plugins(),
      );
      expect(doc.tagName).to.equal('x-a');
      expect(rows(doc.attributes)).to.have.deep.members([
        ['image-url', 'string', "''"],
        ['size', "'s' | 'm'", "'m'"],
        ['level', 'number | null', undefined],
        ['tone', "'warm' | 'cold'", undefined],
        ['seat-count', 'number', '2'],
        ['maxLen', '1 | 2', '1'],
      ]);
      expect(doc.attributes.find(({ name }) => name === 'seat-count').description).to.equal('How many.');
    });

    it("adds what is inherited from Knockon's classes", () => {
      const tags = analyze(
        `import { defineElement } from 'knockon';
        import { LoadingButton as Base } from 'knockon/elements/loading-button/class';
        class Mine extends Base { static properties = { variant: { type: String, default: 'ghost' } }; }
        export class Wide extends Mine {}
        components.register('x-a', Wide);
        defineElement('x-b', Base);
        defineElement('x-c', class extends Base { static properties = { isWide: Boolean }; });`,
        plugins(),
      );
      expect(tags).to.have.keys('x-a', 'x-b', 'x-c');
      for (const [tagName, doc] of Object.entries(tags)) {
        expect(doc.tagName).to.equal(tagName);
        expect(names(doc.attributes)).to.include('loading-label');
        expect(doc.events[0].inheritedFrom).to.include({ name: 'LoadingButton', package: 'knockon' });
      }
      expect(rows(tags['x-a'].attributes)).to.deep.include(['variant', 'string', "'ghost'"]);
      expect(names(tags['x-c'].attributes)).to.include('is-wide');
    });

    it('leaves a plain Lit class alone', () => {
      const { 'x-a': doc } = analyze(
        `import { LitElement } from 'lit';
        export class A extends LitElement { static properties = { seatCount: { type: Number } }; }
        defineElement('x-a', A);`,
        plugins(),
      );
      expect(names(doc.attributes ?? [])).not.to.include('seat-count');
    });
  });
}

describe("the analyzer plugin, on names that are also Knockon's", () => {
  const attributesWith = (preamble, decorator = 'property') => {
    const { 'x-a': doc } = analyze({
      'src/a.ts': `import { defineElement, KnockonElement } from 'knockon';
        ${preamble}
        export class A extends KnockonElement { @${decorator}() accessor seatCount = 2; }
        defineElement('x-a', A);`,
      'src/again.ts': `export { property } from 'knockon/element';`,
      'src/element/property.ts': `export function property() {}`,
    });
    return names(doc.attributes ?? []);
  };

  for (const [preamble, decorator] of [
    [`import { property } from 'knockon';`],
    [`import { property } from 'lit/decorators.js';`],
    [`import { property } from './again.js';`],
    [`import { property as prop } from 'knockon';`, 'prop'],
    [`import * as all from 'knockon';`, 'all.property'],
  ]) {
    it(`reads the decorator after ${preamble}`, () => {
      expect(attributesWith(preamble, decorator)).to.eql(['seat-count']);
    });
  }

  for (const preamble of [
    `function property() {}`,
    `const property = () => () => {};`,
    `import { property } from './element/property.js';`,
    `import { column as property } from 'orm';`,
  ]) {
    it(`passes over the decorator after ${preamble}`, () => {
      expect(attributesWith(preamble)).to.eql([]);
    });
  }

  it("passes over the user's own defineElement", () => {
    expect(analyze(`function defineElement(name, atom) {} defineElement('carbon-14', {});`)).to.eql({});
  });

  it("passes over the user's own KnockonElement", () => {
    const { 'x-a': doc } = analyze(`
      class KnockonElement extends HTMLElement {}
      export class A extends KnockonElement { static properties = { seatCount: Number }; }
      defineElement('x-a', A);`);
    expect(names(doc.attributes ?? [])).to.eql([]);
  });

  it("knows the declarations in Knockon's own source by what its entry point exports", () => {
    const files = {
      'src/index.ts': `export * from './parts.js';`,
      'src/parts.ts': `export class KnockonElement extends LitElement {}
        export function property() {}
        export function defineElement() {}`,
      'src/a.ts': `import { defineElement, KnockonElement, property as prop } from './parts.js';
        function property() {}
        export class A extends KnockonElement {
          @prop() accessor seatCount = 2;
          @property() accessor rowCount = 2;
        }
        defineElement('x-a', A);`,
    };
    const { 'x-a': doc } = analyze(files, [], createPlugin('src/index.ts'));
    expect(names(doc.attributes)).to.eql(['seat-count']);
  });
});

it('names attributes as the browser will', () => {
  for (const name of ['a', 'seatCount', 'imageURL', 'innerHTMLText', 'line2Text', 'URL'])
    expect(kebabCase(name)).to.equal(inTheBrowser(name));
});
