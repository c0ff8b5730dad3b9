import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { root } from '../../scripts/project.mjs';
import { folderWith } from '../../test/support/cli.js';
import { filesIn } from '../shared/files.js';
import { findLibrary } from '../shared/library.js';
import { analyzeLibrary } from './analyze-library.js';

const ANALYZER = 'node_modules/@custom-elements-manifest';

function libraryWith(files, source = 'src') {
  const folder = folderWith({
    'package.json': { name: 'acme-ui', knockon: { source } },
    'node_modules/.keep': '',
    ...(typeof files === 'string' ? { 'src/a.ts': files } : files),
  });
  symlinkSync(join(root, ANALYZER), join(folder, ANALYZER), 'junction');
  return findLibrary(folder);
}

/** The declaration of each defined tag. */
async function tagsOf(files) {
  const { modules } = await analyzeLibrary(libraryWith(files));
  const find = ({ module, name }) =>
    modules.find(({ path }) => path === module).declarations.find((each) => each.name === name);
  const definitions = modules
    .flatMap(({ exports }) => exports)
    .filter(({ kind }) => kind === 'custom-element-definition');
  return Object.fromEntries(definitions.map(({ name, declaration }) => [name, find(declaration)]));
}

const failure = (library) =>
  analyzeLibrary(library).then(
    () => 'no error',
    ({ message }) => message,
  );
const names = (entries = []) => entries.map(({ name }) => name);
const byName = (entries) => Object.fromEntries(entries.map((entry) => [entry.name, entry]));
const texts = (entries) => Object.fromEntries(entries.map(({ name, type }) => [name, type?.text]));

const TEXT_INPUT = `import { TextInput } from 'knockon/elements/text-input/class';`;

describe("a library's manifest", () => {
  it('has the published path of each script, at any depth, and writes nothing', async () => {
    const library = libraryWith({
      'src/index.ts': `export { Card } from './cards'; export * from './cards/card.js';`,
      'src/cards/index.ts': `export { Card } from './card';`,
      'src/cards/card.ts': `export class Card extends HTMLElement {}`,
      'src/define.mjs': `import { Card } from './index.js'; customElements.define('x-card', Card);`,
      'src/card.test.ts': `components.register('x-test', {});`,
      'src/types.d.ts': '',
      'src/notes.md': '',
    });
    const before = filesIn(library.root);
    const { modules } = await analyzeLibrary(library);
    const paths = ['cards/card.js', 'cards/index.js', 'define.mjs', 'index.js'].map(
      (path) => `dist/src/${path}`,
    );
    expect(modules.map(({ path }) => path)).to.eql(paths);
    const referred = modules.flatMap(({ exports }) => exports.map(({ declaration }) => declaration.module));
    expect(paths).to.include.members(referred);
    expect(filesIn(library.root)).to.eql(before);
  });

  it('is the same for any line endings, and on a second run', async () => {
    const text = `${TEXT_INPUT}\n/**\n * One.\n * Two.\n */\nexport class A extends TextInput {}\ndefineElement('x-a', A);`;
    const first = JSON.stringify(await analyzeLibrary(libraryWith(text)));
    expect(
      JSON.stringify(await analyzeLibrary(libraryWith(`\uFEFF${text.replaceAll('\n', '\r\n')}`))),
    ).to.equal(first);
  });

  it('names the cause of bad input', async () => {
    const define = `components.register('x-a', {});`;
    expect(await failure(libraryWith('\nconst a = ;'))).to.match(/^Syntax error in src\/a.ts:2:11: /);
    expect(await failure(libraryWith({ 'src/a.ts': define, 'src/b/c.js': define }))).to.include(
      '<x-a> is defined in both src/a.ts and src/b/c.js',
    );
    expect(await failure(libraryWith(define, 'lib'))).to.include('"lib", which is not a folder');
    const bare = findLibrary(folderWith({ 'package.json': { name: 'a' }, 'src/a.ts': define }));
    expect(await failure(bare)).to.include('@custom-elements-manifest/analyzer is not installed');
  });
});

describe('the tags in a manifest', () => {
  it('come from each way of defining one', async () => {
    const tags = await tagsOf({
      'src/tags.ts': `export const TAGS = { a: 'x-a' } as const; export enum Tag { B = 'x-b' }`,
      'src/a.ts': `import { customElement } from 'lit/decorators.js';
        import { TAGS, Tag } from './tags.js';
        import Anonymous from './h.js';
        @customElement(TAGS.a) export class A extends LitElement {}
        export default class B extends KnockonElement {}
        if (!customElements.get(Tag.B)) window.customElements.define(Tag.B, B);
        class C extends HTMLElement { static readonly tag = 'x-c'; }
        defineElement(C.tag, C);
        export class D extends HTMLElement { static { customElements.define('x-d', this); } }
        customElements.define('x-e', class extends HTMLElement { /** Go. */ go(): void {} });
        /** An F. */
        export const F = class extends KnockonElement { @property() accessor fullWidth = false; };
        defineElement('x-f', F);
        components.register('x-g', { props: { n: Number } } satisfies ComponentConfig);
        defineElement('x-h', Anonymous);
        export const define = (tag, element) => customElements.define(tag, element);`,
      'src/h.ts': `/** An H. */ export default class extends makeBase() { size = 1; }`,
    });
    expect(Object.entries(tags).map(([tag, { name, tagName }]) => [tag, tagName, name])).to.eql(
      ['A', 'B', 'C', 'D', 'XE', 'F', 'XG', 'H'].map((name) => {
        const tag = `x-${name.at(-1).toLowerCase()}`;
        return [tag, tag, name === 'H' ? 'HElement' : name];
      }),
    );
    expect(Object.keys(tags).filter((tag) => tags[tag].registered)).to.eql(['x-g']);
    expect(names(tags['x-e'].members)).to.eql(['go']);
    expect([tags['x-f'].description, names(tags['x-f'].attributes)]).to.eql(['An F.', ['full-width']]);
    expect([tags['x-h'].description, texts(tags['x-h'].members)]).to.eql(['An H.', { size: 'number' }]);
  });
});

describe('the members in a manifest', () => {
  it('are the public and protected ones, and say which TypeScript cannot see', async () => {
    const { 'x-a': doc } = await tagsOf(`
      /** @prop {string} noted - Only in the comment. */
      export class A extends KnockonElement {
        static properties = { loose: Number, firm: Number, draft: { state: true } };
        static styles = [];
        declare firm: 1 | 2;
        @property({ type: Array }) accessor items = [];
        @property() accessor tone = 'warm' as 'warm' | 'cold';
        @state() accessor busy = false;
        @query('input') input;
        private secret = 1;
        #hidden = 1;
        _cache = {};
        /** For tests. @internal */
        probe() {}
        protected hook() {}
        constructor() { super(); this.made = true; this.input.id = 'control'; }
        render() {}
      }
      defineElement('x-a', A);`);
    expect(texts(doc.members)).to.eql({
      firm: '1 | 2',
      items: 'unknown[]',
      tone: "'warm' | 'cold'",
      hook: undefined,
      made: 'boolean',
      noted: 'string',
      loose: 'number',
    });
    expect(names(doc.members.filter(({ undeclared }) => undeclared))).to.have.members(['noted', 'loose']);
    expect(names(doc.attributes)).to.have.members(['loose', 'firm', 'items', 'tone']);
  });

  it('have the attributes, slots and parts of a plain Lit class', async () => {
    const { 'x-a': doc } = await tagsOf(`import { LitElement } from 'lit';
      export class A extends LitElement {
        @property({ type: Number, reflect: true }) seatCount = 2;
        render() { return html\`<b part="count"><slot name="unit"></slot></b>\`; }
      }
      customElements.define('x-a', A);`);
    expect(doc.members).to.have.lengthOf(1);
    expect(doc.members[0]).to.include({ attribute: 'seatcount', reflects: true, default: '2' });
    expect([names(doc.slots), names(doc.cssParts)]).to.eql([['unit'], ['count']]);
  });
});

describe('the types in a manifest', () => {
  const TYPES = `export interface Item { id: string } export type Tone = 'warm' | 'cold';
    export default class User {} export enum Level { Low }`;
  const inTypes = (name) => ({ name, module: 'dist/src/types.js' });

  it('say where to import each name from', async () => {
    const { 'x-a': doc } = await tagsOf({
      'src/types.ts': TYPES,
      'src/barrel.ts': `export * from './types.js';`,
      'src/a.ts': `import User, { type Item as Row, Level } from './types.js';
        import type * as all from './barrel.js';
        import type { Placement } from '@floating-ui/dom';
        /** @fires {CustomEvent<Tone>} tune - Not imported here. */
        export class A<T extends Row = Row> extends KnockonElement {
          rows: readonly (T | Row)[] = [];
          tone?: all.Tone;
          side: Placement | Date;
          user: User;
          level: Level.Low;
          other: import('./types.js').Item;
          find<K extends Row>(key: K, { exact }: { exact: boolean }, ...rest: T[]): Promise<K> {}
        }
        defineElement('x-a', A);`,
    });
    const { rows, tone, side, user, level, other, find } = byName(doc.members);
    expect(doc.typeParameters).to.eql([
      { name: 'T', extends: 'Item', default: 'Item', references: [inTypes('Item')] },
    ]);
    expect(rows.type).to.eql({ text: 'readonly (T | Item)[]', references: [inTypes('Item')] });
    expect(tone.type).to.eql({ text: 'Tone | undefined', references: [inTypes('Tone')] });
    expect(tone.parsedType.text).to.equal("'warm' | 'cold' | undefined");
    expect(side.type.references).to.eql([{ name: 'Placement', package: '@floating-ui/dom' }]);
    expect(user.type.references).to.eql([{ ...inTypes('User'), isDefault: true }]);
    expect(level.type).to.eql({ text: 'Level.Low', references: [inTypes('Level')] });
    expect(other.type).to.eql({ text: 'Item', references: [inTypes('Item')] });
    expect(texts(find.parameters)).to.eql({ key: 'Item', argument2: '{ exact: boolean }', rest: 'T[]' });
    expect(find.return.type).to.eql({ text: 'Promise<Item>', references: [inTypes('Item')] });
    expect(doc.events[0].type).to.eql({ text: 'CustomEvent<Tone>', references: [inTypes('Tone')] });
  });

  it('are written out where they are not exported, if that can be done', async () => {
    const { 'x-a': doc } = await tagsOf({
      'src/types.ts': TYPES,
      'src/a.ts': `import type { Item } from './types.js';
        const SIZES = ['s', 'm'] as const, TONES = { warm: 1, cold: 2 };
        type Size = (typeof SIZES)[number];
        interface Page<Of = string> extends Item {
          /** What it holds. */
          entries: Of[];
          size: Size; // The last.
        }
        interface Tree { children: Tree[] }
        enum Mode { On }
        export class A extends KnockonElement {
          sizes: Size[];
          tone: keyof typeof TONES;
          page: Page<1 | 2>;
          tree: Tree;
          mode: Mode;
          table: typeof TONES;
        }
        defineElement('x-a', A);`,
    });
    const { page, tree, mode } = byName(doc.members);
    expect(texts(doc.members)).to.include({
      sizes: "('s' | 'm')[]",
      tone: "'warm' | 'cold'",
      table: 'unknown',
    });
    expect(page.type).to.eql({
      text: "Item & { entries: (1 | 2)[]; size: 's' | 'm' }",
      references: [inTypes('Item')],
    });
    expect([tree.type.references, mode.type.references]).to.eql([[{ name: 'Tree' }], [{ name: 'Mode' }]]);
  });

  it('come from casts, guards and defaults, in the file where each is written', async () => {
    const { 'x-a': doc } = await tagsOf({
      'src/types.ts': TYPES,
      'src/mixin.ts': `import type { Item as Thing } from './types.js';
        export const listed = { props: { items: types.array as PropType<Thing[]> } };`,
      'src/a.ts': `import User, { type Item } from './types.js';
        import { listed } from './mixin.js';
        const isItem = (value: unknown): value is Item => true;
        components.register('x-a', {
          mixins: [listed],
          props: {
            cast: { type: Array as unknown as PropType<Item[]> },
            guarded: isItem,
            made: { type: Array, default: () => [] as Item[] },
            users: types.arrayOf(User),
          },
          emits: { pick: Object as PropType<Item> },
        });`,
    });
    expect(texts(doc.attributes)).to.eql({
      items: 'Item[]',
      cast: 'Item[]',
      guarded: 'Item',
      made: 'Item[]',
      users: 'User[]',
    });
    for (const { type } of doc.attributes) expect(type.references[0].module).to.equal('dist/src/types.js');
    expect(doc.events[0].type).to.eql({ text: 'CustomEvent<Item>', references: [inTypes('Item')] });
  });

  it("are TypeScript's spelling of what JavaScript's comments say", async () => {
    const { 'x-a': doc } = await tagsOf({
      'src/types.ts': TYPES,
      'src/a.js': `/** @import { Item } from './types.js' */
        /** @typedef {'s' | 'm'} Size */
        /** @template T */
        export class A extends KnockonElement {
          /** @type {Size} */ size;
          /** @type {Array.<?Item>} */ items;
          /** @type {Object<string, *>} */ table;
          /** @type {function(T): boolean} */ test;
          /** @type {not a type} */ broken;
        }
        defineElement('x-a', A);`,
    });
    expect(texts(doc.members)).to.eql({
      size: 'Size',
      items: 'Array<Item | null>',
      table: 'Record<string, any>',
      test: '(arg0: T) => boolean',
      broken: 'unknown',
    });
    expect(doc.members[0]).to.deep.include({ parsedType: { text: "'s' | 'm'" } });
    expect(doc.members.flatMap(({ type }) => type.references ?? [])).to.eql([
      { name: 'Size', module: 'dist/src/a.js' },
      inTypes('Item'),
    ]);
  });
});

describe('the events in a manifest', () => {
  it('include those that only the code shows', async () => {
    const { 'x-a': a, 'x-b': b } = await tagsOf(`
      const OPEN = 'x-open';
      export class MoveEvent extends Event { constructor(to) { super('x-move'); } }
      /** @fires x-told - Told of. */
      export class A extends KnockonElement {
        count = 0;
        #close = () => this.dispatchEvent(new CustomEvent<string>('x-close'));
        go(id: string, name) {
          /** It has opened. */
          this.dispatchEvent(new CustomEvent(OPEN, { detail: { id, count: this.count } }));
          const told = new CustomEvent('x-told', { detail: true });
          this.dispatchEvent(told);
          this.dispatchEvent(new MoveEvent('up'));
          this.dispatchEvent(new Event(name));
          /** @internal */
          this.dispatchEvent(new Event('x-secret'));
          this.emit('input', 'change');
          this.socket.emit('ping');
        }
      }
      defineElement('x-a', A);
      /** A B. */
      components.register('x-b', {
        emits: { typed: String },
        methods: { go(n: number) { this.componentInfo.emit('pick', n); this.componentInfo.emit('typed', n); } },
      });`);
    expect(texts(a.events)).to.eql({
      'x-told': 'CustomEvent<boolean>',
      'x-close': 'CustomEvent<string>',
      'x-open': 'CustomEvent<{ id: string; count: number }>',
      'x-move': 'MoveEvent',
      input: 'Event',
      change: 'Event',
    });
    expect(a.events.flatMap(({ description }) => description ?? [])).to.eql(['Told of.', 'It has opened.']);
    expect(texts(b.events)).to.eql({ typed: 'CustomEvent<string>', pick: 'CustomEvent<number>' });
  });
});

describe('the comments in a manifest', () => {
  it('may give an event the type of its detail', async () => {
    const { 'x-a': doc } = await tagsOf(`
      export interface EventDetail { id: string }
      export type Moved = CustomEvent<number>;
      /**
       * @fires {EventDetail} a
       * @fires {{ at: Event }} b
       * @fires {Moved} c
       * @fires {FocusEvent} d
       * @fires {Event & { target: A }} e
       * @fires {string}
       */
      export class A extends HTMLElement { static get tag() { return 'x-a'; } }
      customElements.define(A.tag, A);`);
    expect(texts(doc.events)).to.eql({
      a: 'CustomEvent<EventDetail>',
      b: 'CustomEvent<{ at: Event }>',
      c: 'Moved',
      d: 'FocusEvent',
      e: 'Event & { target: A }',
    });
  });

  it('may have links', async () => {
    const { 'x-a': doc } = await tagsOf(`
      /** @deprecated Use {@link A}. */
      export function make() {}
      /**
       * Like {@link B}.
       * @summary A {@link B | bee}.
       */
      export class A extends HTMLElement {
        /** @deprecated Use {@link A.start}. */
        go() {}
      }
      customElements.define('x-a', A);`);
    expect([doc.description, doc.summary, doc.members[0].deprecated]).to.eql([
      'Like B.',
      'A bee.',
      'Use A.start.',
    ]);
  });
});

describe('inheritance in a manifest', () => {
  it('passes through local bases and mixins, whatever they are called', async () => {
    const { 'x-input': input, 'x-other': other } = await tagsOf({
      'src/base.ts': `import { TextInput as Ours } from 'knockon/elements/text-input/class';
        export const Sized = dedupeMixin((Base) => class extends Base { @property() accessor fitTo = 'm'; });
        /** The base of all. */
        export abstract class TextInput extends Ours { @property() accessor tone = 'warm'; }`,
      'src/input.ts': `import { Sized, TextInput as Base } from './base.js';
        export class TextInput extends Sized(Base) {
          @property({ attribute: false }) accessor rows: 1 | 2 = 1;
          static properties = { label: { type: String, default: 'Name' } };
        }
        defineElement('x-input', TextInput);`,
      'src/other.ts': `import { TextInput as Input } from './input.js';
        /** Its own. */
        export class Base extends Input {}
        defineElement('x-other', Base);`,
    });
    expect(input).to.deep.include({
      tagName: 'x-input',
      formControl: { model: 'value' },
      superclass: { name: 'TextInput', module: 'dist/src/base.js' },
    });
    expect([input.description.slice(0, 12), other.description]).to.eql(['A text field', 'Its own.']);
    for (const doc of [input, other]) {
      const { rows, label, signals } = byName(doc.members);
      expect(names(doc.attributes))
        .to.include.members(['tone', 'fit-to', 'clearable'])
        .and.not.include('rows');
      expect(rows).to.deep.include({
        type: { text: '1 | 2' },
        description: 'The height of a multiline field, in lines.',
      });
      expect(label).to.include({ default: "'Name'" }).and.not.have.property('undeclared');
      expect(byName(doc.attributes).label.default).to.equal("'Name'");
      expect(signals.type.references).to.eql([{ name: 'Signals', package: 'knockon/element' }]);
      expect(signals.inheritedFrom).to.include({ name: 'KnockonElement', package: 'knockon' });
    }
  });

  it('keeps the type of a property that only gets a new default', async () => {
    const { 'x-a': doc } = await tagsOf(`${TEXT_INPUT}
      export class A extends TextInput { constructor() { super(); this.type = 'email'; } }
      defineElement('x-a', A);`);
    const { type, parsedType, default: fallback } = byName(doc.attributes).type;
    expect([type.text, fallback]).to.eql(['TextInputType', "'email'"]);
    expect(parsedType.text).to.include("'email' | 'password'");
  });

  it('does not trust the names in a manifest that has no references', async () => {
    const events = [{ name: 'pick', type: { text: 'CustomEvent<Picked>' } }];
    const { 'x-a': doc } = await tagsOf({
      'node_modules/other/package.json': {},
      'node_modules/other/custom-elements.json': {
        modules: [{ path: 'a.js', declarations: [{ kind: 'class', name: 'Other', events }] }],
      },
      'src/a.ts': `import { Other } from 'other/a.js';
        export class A extends Other { @property() accessor fullWidth = false; }
        defineElement('x-a', A);`,
    });
    expect(doc.events[0].type.references).to.eql([{ name: 'Picked' }]);
    expect(names(doc.attributes)).to.eql(['fullwidth']);
  });

  it('gives a generic base its arguments', async () => {
    const tags = await tagsOf(`import { DataTable } from 'knockon/elements/data-table/class';
      export interface User { name: string }
      export class A extends DataTable<User | null> {}
      export class B<T> extends DataTable<T> {}
      export class C extends DataTable {}
      defineElement('x-a', A); defineElement('x-b', B); defineElement('x-c', C);`);
    const members = Object.values(tags).map((doc) => byName(doc.members));
    expect(members.map(({ visibleRows }) => visibleRows.type.text)).to.eql([
      '(User | null)[]',
      'T[]',
      'unknown[]',
    ]);
    const column = { name: 'Column', package: 'knockon/elements/data-table/class' };
    expect(members[0].columns.type.references).to.eql([column, { name: 'User', module: 'dist/src/a.js' }]);
    expect(members[1].columns.type.references).to.eql([column]);
  });

  it("passes through another library's package", async () => {
    const manifest = await analyzeLibrary(
      libraryWith({
        'src/index.ts': `export * from './toggle.js';`,
        'src/toggle.ts': `import { SwitchInput } from 'knockon/elements/switch-input/class';
          export interface Look { hue: number }
          export class Toggle extends SwitchInput { look?: Look; }
          defineElement('base-toggle', Toggle);`,
      }),
    );
    const { 'x-a': doc } = await tagsOf({
      'node_modules/@base/ui/package.json': {
        exports: { '.': './dist/src/index.js' },
        customElements: 'm.json',
      },
      'node_modules/@base/ui/m.json': manifest,
      'src/a.ts': `import * as base from '@base/ui';
        export class A extends base.Toggle { @property() accessor onText = ''; }
        defineElement('x-a', A);`,
    });
    expect(doc).to.deep.include({ tagName: 'x-a', formControl: { model: 'checked' } });
    expect(names(doc.attributes)).to.include.members(['on-text', 'checked']);
    expect(byName(doc.members).look.type.references).to.eql([{ name: 'Look', package: '@base/ui' }]);
  });

  it('marks each kind of form control, and nothing else', async () => {
    const tags = await tagsOf(`import { FormControl, KnockonElement } from 'knockon';
      import { LoadingButton } from 'knockon/elements/loading-button/class';
      class Own extends FormControl { value = 0; }
      class Picked extends FormControl { override get modelProperty() { return 'picked' as const; } }
      class Plain extends HTMLElement {
        static formAssociated = true;
        checked = false;
        flip() { this.dispatchEvent(new Event('change')); }
      }
      class Button extends LoadingButton {}
      class Counter extends KnockonElement { value = 0; add() { this.dispatchEvent(new Event('change')); } }
      defineElement('x-own', Own); defineElement('x-picked', Picked); defineElement('x-plain', Plain);
      defineElement('x-button', Button); defineElement('x-counter', Counter);
      components.register('x-registered', { formAssociated: true, props: { value: Number } });
      components.register('x-more', { extends: 'x-registered' });
      components.register('x-valueless', { formAssociated: true });`);
    const controls = Object.entries(tags).filter(([, doc]) => doc.formControl);
    expect(Object.fromEntries(controls.map(([tag, doc]) => [tag, doc.formControl.model]))).to.eql({
      'x-own': 'value',
      'x-picked': 'picked',
      'x-plain': 'checked',
      'x-registered': 'value',
      'x-more': 'value',
    });
    expect(tags['x-own'].description).to.equal(undefined);
  });

  it('ends on classes that extend each other', async () => {
    const tags = await tagsOf(
      `class A extends B { a = 1; } class B extends A { b = 1; } defineElement('x-a', A);`,
    );
    expect(names(tags['x-a'].members)).to.eql(['a', 'b']);
  });
});
