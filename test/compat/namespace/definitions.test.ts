import { expect } from '@open-wc/testing';
import { components as strict } from '../../../src/registry/index.js';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { expectWarnings } from '../../support/warnings.js';

const OWN_KEYS = [
  { props: ['title'] },
  { props: { title: 'Hello' } },
  { style: 'widget.css' },
  { style: { color: 'red' } },
  { load: 'eager' },
  { mixins: 'sortable', methods: ['get'], computed: true },
];

bothKnockouts("a definition with keys of the application's own", ({ ko, bind, isOurs }) => {
  const { components } = ko;
  const { warn } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (text) => warnings.push(text);
  });
  afterEach(() => {
    console.warn = warn;
    components.unregister('own-keys');
    components.loaders = [components.defaultLoader];
  });

  const shown = () => bind('<own-keys params="word: 1"></own-keys>', {}).textContent;
  const template = '<b data-bind="text: word"></b>';

  for (const keys of OWN_KEYS) {
    it(`reaches a loader as it is, and renders through the default one: ${JSON.stringify(keys)}`, () => {
      const config = { ...keys, template, synchronous: true };
      const seen = [];
      components.loaders.unshift({ loadComponent: (_, given, next) => void (seen.push(given), next(null)) });
      components.register('own-keys', config);
      expect(shown()).to.equal('1');
      expect(seen).to.have.members([config]);
      expect(config).to.deep.include(keys);
      expect(warnings.filter((text) => text.includes('own-keys'))).to.eql([]);
    });

    it(`may come from a loader: ${JSON.stringify(keys)}`, () => {
      const config = { ...keys, template, synchronous: true };
      components.loaders.unshift({ getConfig: (_, next) => void next(config) });
      const root = bind(`<p data-bind="component: { name: 'own-keys', params: { word: 2 } }"></p>`, {});
      expect(root.textContent).to.equal('2');
    });
  }

  const OWN_USES = [
    {
      emits: 'change',
      expose: true,
      states: ['open'],
      provide: { theme: 'dark' },
      inject: 'http',
      extends: 3,
    },
    { extends: 'base-page', inject: ['word'], expose: ['update'], transition: 'fade' },
  ];
  for (const keys of OWN_USES) {
    it(`leaves a view model that a loader has made as it is: ${JSON.stringify(keys)}`, () => {
      const viewModel = { word: 'mine' };
      components.loaders.unshift({ loadViewModel: (_, __, next) => void next(() => viewModel) });
      components.register('own-keys', { ...keys, viewModel: 'page', template, synchronous: true });
      expect([shown(), ko.toJSON(viewModel)]).to.eql(['mine', '{"word":"mine"}']);
    });
  }

  it('says nothing of a key that a later loader reads, or that is like none of ours', () => {
    components.register('own-keys', { styles: [], route: '/', template, synchronous: true });
    components.loaders.unshift({});
    expect([shown(), warnings.filter((text) => /styles|route/.test(text))]).to.eql(['1', []]);
  });

  it('renders with no other loader', () => {
    components.register('own-keys', { props: ['word'], template, synchronous: true });
    expect(shown()).to.equal('1');
    if (isOurs)
      expectWarnings(warnings, [/<own-keys> ignores its option "props".*must be an object, but is/]);
  });

  if (isOurs) {
    it('warns of a misspelt key or type once no loader has come to read it', () => {
      const props = { word: { typ: String } };
      components.register({
        name: 'own-keys',
        viewmodel: class {},
        route: '/',
        props,
        template,
        synchronous: true,
      });
      expect(shown()).to.equal('1');
      expectWarnings(warnings, ['ignores "viewmodel"', 'ignores "typ" in props.word']);
    });

    it("needs no template if it is not Knockout's", () => {
      components.register({ name: 'own-keys', viewModel: class {}, synchronous: true });
      expect(bind('<own-keys><b data-bind="text: 1"></b></own-keys>', {}).innerText).to.equal('1');
    });

    it("keeps the options that are in Knockon's form", () => {
      components.register('own-keys', {
        load: 'eager',
        methods: { twice: (word) => word * 2 },
        template: '<b data-bind="text: twice(word)"></b>',
        synchronous: true,
      });
      expect(shown()).to.equal('2');
    });

    it('keeps its props on the element beside an option that is ignored', () => {
      components.register('own-keys', {
        style: 'a.css',
        props: { word: String },
        template,
        synchronous: true,
      });
      const root = bind('<own-keys></own-keys>', {});
      root.querySelector('own-keys').word = 'set';
      expect(root.textContent).to.equal('set');
    });

    it("is still refused by Knockon's own components.register", () => {
      for (const keys of OWN_KEYS)
        expect(() => strict.register('own-keys', { ...keys, template })).to.throw(/'own-keys': \S+ must be/);
    });
  }
});
