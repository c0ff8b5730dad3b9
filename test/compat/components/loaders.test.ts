import { expect } from '@open-wc/testing';
import { bothKnockouts } from '../../support/both-knockouts.js';
import { nextTask } from '../../support/page.js';

bothKnockouts('component loaders', ({ ko, place }) => {
  const { components } = ko;
  const get = (name = 'subject') => new Promise((resolve) => components.get(name, resolve));
  const load = (config) => (components.register('subject', config), get());
  const markupOf = ({ template }) => template.map((node) => node.outerHTML ?? node.data).join('');
  afterEach(() => {
    components.unregister('subject');
    components.loaders = [components.defaultLoader];
    delete window.require;
  });

  it('reads a template from markup, nodes, a fragment or an element', async () => {
    const root = place(`<script id="s" type="text/html"><b>s</b></script><template id="t"><b>t</b></template>
      <textarea id="a"><b>a</b></textarea><div id="d"><b>d</b></div>`);
    const fragment = document.createRange().createContextualFragment('<b>f</b>');
    const forms = ['<tr><td>m</td></tr>', [new Text('n')], fragment, { element: root.querySelector('#d') }];
    const results = [];
    for (const template of [...forms, ...['s', 't', 'a'].map((element) => ({ element }))]) {
      results.push(markupOf(await load({ template })));
      components.unregister('subject');
    }
    expect(results).to.eql([
      '<tr><td>m</td></tr>',
      'n',
      '<b>f</b>',
      '<b>d</b>',
      '<b>s</b>',
      '<b>t</b>',
      '<b>a</b>',
    ]);
    expect(root.querySelector('#d').innerHTML).to.equal('<b>d</b>');
  });

  it('gives an empty definition for an empty configuration, and the very factory that it was given', async () => {
    expect(await load({})).to.eql({});
    components.unregister('subject');
    const createViewModel = () => 1;
    expect((await load({ viewModel: { createViewModel } })).createViewModel).to.equal(createViewModel);
  });

  for (const [config, message] of [
    [{ template: { element: 'missing' } }, 'Cannot find element with ID missing'],
    [{ template: { element: 5 } }, 'Unknown element type: 5'],
    [{ template: 5 }, 'Unknown template value: 5'],
    [{ viewModel: {} }, 'Unknown viewModel value'],
  ]) {
    it(`says: ${message}`, () => {
      // Knockout does not forget a load that has thrown, so each needs a name of its own.
      components.register(message, config);
      expect(() => components.get(message, () => undefined)).to.throw(`Component '${message}': ${message}`);
    });
  }

  it('asks each loader in turn, once for everyone who waits', async () => {
    const log = [];
    const definition = { template: [] };
    components.loaders = [
      {},
      { getConfig: (name, answer) => void (log.push(`pass ${name}`), answer(null)) },
      { getConfig: (_, answer) => void setTimeout(answer, 0, { own: true }) },
      { loadComponent: (_, config, answer) => void (log.push(config), answer(definition)) },
      { getConfig: () => void log.push('too far') },
    ];
    expect(await Promise.all([get(), get()])).to.have.members([definition, definition]);
    expect(await get()).to.equal(definition);
    expect(log).to.eql(['pass subject', { own: true }]);
  });

  it('lets a loader take over one part, and hand it back to the default one', async () => {
    components.loaders.unshift({
      loadTemplate(name, config, answer) {
        if (!config.fromUrl) return void answer(null);
        setTimeout(() => components.defaultLoader.loadTemplate(name, `<b>${config.fromUrl}</b>`, answer));
      },
      loadViewModel(name, config, answer) {
        components.defaultLoader.loadViewModel(name, { instance: config.via }, answer);
      },
    });
    const definition = await load({ template: { fromUrl: 'u' }, viewModel: { via: 'v' } });
    expect([markupOf(definition), definition.createViewModel()]).to.eql(['<b>u</b>', 'v']);
  });

  it('refuses a loader that returns its answer', () => {
    components.loaders = [{ getConfig: () => ({}) }];
    expect(() => components.get('returned', () => undefined)).to.throw(
      'must supply values by invoking the callback',
    );
  });

  it("uses the page's AMD loader for the whole, the template and the view model", async () => {
    const modules = {
      whole: { template: { require: 'text!t' }, viewModel: { require: 'vm' } },
      'text!t': '<b>amd</b>',
      vm: { viewModel: { instance: 7 } },
    };
    const asked = [];
    window.require = ([name], answer) => void (asked.push(name), setTimeout(answer, 0, modules[name]));
    components.register('subject', { require: 'whole' });
    await nextTask();
    expect(asked).to.eql([]);
    const definition = await get();
    expect([markupOf(definition), definition.createViewModel()]).to.eql(['<b>amd</b>', 7]);
  });
});
