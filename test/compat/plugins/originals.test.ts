// A page that moves to Knockon may leave the scripts of the plugins that are built in where they are.
import { expect } from '@open-wc/testing';
import { onBothPages } from './frame.js';

const VALIDATION = '/node_modules/knockout.validation/dist/knockout.validation';
const GERMAN = '/node_modules/knockout.validation/localization/de-DE.js';
const MAPPING = '/node_modules/knockout.mapping/knockout.mapping.js';
const POSTBOX = '/node_modules/knockout-postbox/build/knockout-postbox';
const REQUIRE_JS = '/node_modules/requirejs/require.js';
const REQUIRED = 'This field is required.';

const messagesIn = (root) => [...root.querySelectorAll('span')].map((span) => span.textContent);

function behavesAsOnKnockout(page) {
  const field = (value, rules) => page.ko.observable(value).extend(rules);
  afterEach(() => page.ko.validation.reset());

  it('shows one message for each field, with the options of init', () => {
    page.ko.validation.init({ messagesOnModified: false, errorMessageClass: 'note' }, true);
    const root = page.bind(
      `<input data-bind="value: a"><input data-bind="textInput: a"><input type="radio" data-bind="checked: a">`,
      { a: field('', { required: true }) },
    );
    expect(messagesIn(root)).to.eql([REQUIRED, REQUIRED, REQUIRED]);
    expect(root.querySelectorAll('.note')).to.have.length(3);
  });

  it('runs custom rules, also those that take the name of one of ours', () => {
    const { validation } = page.ko;
    for (const name of ['even', 'inRange', 'schema', 'email'])
      validation.rules[name] = { validator: (n, step) => n % step === 0, message: `${name} {0}` };
    validation.registerExtenders();
    const fields = ['even', 'inRange', 'schema', 'email'].map((name) => field(1, { [name]: 2 }));
    const errors = validation.group(fields);
    expect([...errors()]).to.eql(['even 2', 'inRange 2', 'schema 2', 'email 2']);
    fields.forEach((each) => each(4));
    expect([errors().length, page.ko.validatedObservable({ a: fields[0] }).isValid()]).to.eql([0, true]);
  });

  it('takes the options of applyBindingsWithValidation', () => {
    const root = page.bind('', {}).appendChild(document.createElement('p'));
    root.innerHTML = '<input data-bind="value: a">';
    const options = { insertMessages: false, decorateInputElement: true, decorateElementOnModified: false };
    page.ko.applyBindingsWithValidation({ a: field('', { required: true }) }, root, options);
    expect([root.children.length, root.firstChild.className]).to.eql([1, 'validationElement']);
  });

  it('switches languages', () => {
    page.ko.validation.locale('de-DE');
    const german = field('', { required: true }).error();
    page.ko.validation.locale('en-US');
    expect([german, field('', { required: true }).error()]).to.eql([
      'Dieses Feld ist erforderlich.',
      REQUIRED,
    ]);
  });

  it('maps, and holds back the computeds of create', () => {
    const { ko } = page;
    const mapping = page.mapping ?? ko.mapping;
    const create = ({ parent }) => ({ twice: ko.computed(() => parent.n() * 2) });
    // The plugin passes over a function of another window.
    Object.setPrototypeOf(create, page.window.Function.prototype);
    const model = mapping.fromJSON('{"rows":[{}],"n":2}', { rows: { create } });
    mapping.fromJSON('{"n":3}', model);
    expect([model.rows()[0].twice(), mapping.toJS(model).n]).to.eql([6, 3]);
  });

  it('takes a topic for its text, and a subscription with no callback', () => {
    const { postbox } = page.ko;
    const heard = [];
    postbox.subscribe('silent');
    for (const topic of [5, true, ['a']]) {
      postbox.subscribe(topic, (value) => heard.push(value));
      postbox.publish(String(topic), String(topic));
    }
    postbox.reset();
    expect(heard).to.eql(['5', 'true', 'a']);
  });

  it('delivers each message once', () => {
    const { ko } = page;
    const heard = [];
    ko.postbox.subscribe('topic', (value) => heard.push(value));
    const [a, b] = [ko.observable(1).syncWith('topic'), ko.observable().subscribeTo('topic', true)];
    a(2);
    ko.postbox.publish('topic', 3);
    ko.postbox.reset();
    a(4);
    expect([heard, b()]).to.eql([[1, 2, 3], 3]);
  });
}

for (const ending of ['.js', '.min.js']) {
  const scripts = ['ko', VALIDATION + ending, GERMAN, MAPPING, POSTBOX + ending];
  onBothPages(`The original plugins as ${ending} scripts`, scripts, behavesAsOnKnockout);
}

onBothPages('The original plugins as AMD modules', ['ko', REQUIRE_JS], (page) => {
  before(async () => {
    const { define, requirejs } = page.window;
    define('knockout', page.window.Array.of(), () => page.ko);
    const paths = { 'knockout.validation': VALIDATION, postbox: POSTBOX };
    const names = page.window.Array.of(MAPPING, 'knockout.validation', GERMAN, 'postbox');
    requirejs.config({ paths });
    page.mapping = await new Promise((resolve, reject) => requirejs(names, resolve, reject));
  });
  behavesAsOnKnockout(page);
});

onBothPages('The original plugins as CommonJS modules', ['ko'], (page) => {
  /** Gives a script what a bundler gives a module. */
  async function load(src, required) {
    const exports = {};
    Object.assign(page.window, { exports, module: { exports }, require: () => required });
    await page.load(src);
    return page.window.module.exports;
  }
  before(async () => {
    await load(GERMAN, await load(`${VALIDATION}.js`, page.ko));
    await load(`${POSTBOX}.js`, page.ko);
    page.mapping = await load(MAPPING, page.ko);
  });
  behavesAsOnKnockout(page);
});

onBothPages('The original plugins, loaded after the built-in ones were used', ['ko'], (page) => {
  const early = {};
  before(async () => {
    const { ko } = page;
    if (ko.validation) {
      const { validation, postbox, applyBindingsWithValidation } = ko;
      validation.rules.odd = { validator: (n) => n % 2, message: 'Even' };
      validation.init({ messagesOnModified: false });
      const n = ko.observable(1).extend({ odd: true }).syncWith('n');
      ko.removeNode(page.bind('<input data-bind="value: n">', { n }));
      Object.assign(early, { validation, postbox, applyBindingsWithValidation, n });
    }
    for (const src of [`${VALIDATION}.js`, GERMAN, MAPPING, `${POSTBOX}.js`]) await page.load(src);
  });

  if (page.isOurs) {
    it('keeps the options, rules, observables and subscriptions from before', () => {
      const { ko } = page;
      const m = ko.observable().extend({ odd: true }).subscribeTo('n', true);
      expect(m()).to.equal(1);
      const root = page.bind('<input data-bind="value: n"><input data-bind="value: m">', { n: early.n, m });
      ko.postbox.publish('n', 2);
      expect(messagesIn(root)).to.eql(['Even', 'Even']);
      early.n(3);
      expect(messagesIn(root)).to.eql(['', '']);
    });

    it('leads what was imported by name to the plugins', () => {
      const { ko } = page;
      early.validation.rules.never = { validator: () => false, message: 'Never' };
      early.validation.registerExtenders();
      const a = ko.observable().extend({ never: true }).subscribeTo('a');
      early.postbox.publish('a', 1);
      const root = page.bind('', {}).appendChild(document.createElement('p'));
      root.innerHTML = '<input data-bind="value: a">';
      early.applyBindingsWithValidation({ a }, root, { errorMessageClass: 'own' });
      expect([a(), root.lastChild.className, messagesIn(root)]).to.eql([1, 'own', ['Never']]);
    });
  }
  behavesAsOnKnockout(page);
});

onBothPages('A locale file as an AMD module, with no script but ko', ['ko', REQUIRE_JS], (page) => {
  it('works on whichever validation the page has', async () => {
    const { define, requirejs, Array: List } = page.window;
    define('knockout', List.of(), () => page.ko);
    if (page.isOurs) define('knockout.validation', List.of('knockout'), (ko) => ko.validation);
    else requirejs.config({ paths: { 'knockout.validation': VALIDATION } });
    await new Promise((resolve, reject) => requirejs(List.of(GERMAN), resolve, reject));
    page.ko.validation.locale('de-DE');
    expect(page.ko.observable().extend({ required: true }).error()).to.match(/^Dieses Feld/);
  });
});
