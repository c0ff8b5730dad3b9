import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { CLIENTS, deepElements, onServer, serverPage } from '../../../test/support/ssr.js';
import { expectWarnings } from '../../../test/support/warnings.js';

const SERVER = 'test/support/served-components-server.ts';

const ROUTES = [
  { render: 'asText', client: 'Knockon', entry: 'src/entries/index.ts' },
  { render: 'asTemplate', client: 'Lit', entry: 'src/entries/components.ts' },
  { render: 'asTemplate', client: 'Knockon', entry: 'test/support/served-components-ko.ts' },
];

/** The text that is rendered, through shadow roots and slots. */
function shown(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data.trim();
  if (node.nodeType !== Node.ELEMENT_NODE || node.matches('style, [hidden]')) return '';
  const assigned = node.assignedNodes?.() ?? [];
  return [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(shown).join('');
}

async function served({ render, client, entry }, markup, { head = '', properties = {} } = {}) {
  const frame = await serverPage(await onServer(SERVER, render, markup, properties), head);
  const { page, load, settle, logged, view } = frame;
  const find = (selector) => deepElements(page.body).find((element) => element.matches(selector));

  async function start() {
    await load(...CLIENTS[client]);
    const { define, log } = await load('test/support/served-components.ts');
    define((await load(entry)).components);
    await (await load('src/registry/lifecycle/when-ready.ts')).whenReady(page);
    await settle();
    return log;
  }

  /** Starts the page, which has to keep every node that the server wrote, and to log nothing. */
  async function hydrate() {
    const nodes = deepElements(page.body).filter(
      (node) => !node.matches('[data-until-hydrated], [data-served-view]'),
    );
    const log = await start();
    expect(logged).to.eql([]);
    expect(nodes.filter((node) => !node.isConnected).map((node) => node.localName)).to.eql([]);
    expect(
      deepElements(page.body).filter((node) => node.matches('[defer-hydration], [hydrate-states]')),
    ).to.eql([]);
    return log;
  }

  const style = (selector) => view.getComputedStyle(find(selector));
  return { ...frame, find, start, hydrate, style, text: () => shown(page.body) };
}

for (const route of ROUTES) {
  describe(`a component from a server (${Object.values(route).join(', ')})`, function () {
    this.timeout(60_000);

    it('shows its props, members, styles, states and slots, and then works', async () => {
      const { text, style, hydrate, find, settle } = await served(
        route,
        '<x-counter count="3" label="Seats ">!</x-counter><x-heir></x-heir>',
      );
      expect([text(), style('button').color]).to.eql(['Seats3/6!Heir1/2', 'rgb(255, 0, 0)']);
      expect(await hydrate()).to.eql([
        'x-counter created',
        'x-counter ready',
        'x-counter created',
        'x-counter ready',
      ]);
      find('button').click();
      await settle();
      expect([text(), style('button').color]).to.eql(['Seats4/8!Heir1/2', 'rgb(255, 0, 0)']);
      expect(find('x-counter').getAttribute('count')).to.equal('4');
    });

    it('takes params, and attributes that it does not declare', async () => {
      const { text, hydrate } = await served(
        route,
        `<x-greeting params="who: 'Ada', tags: ['a', -1.5]"></x-greeting><x-greeting who="Bo"></x-greeting><x-counter params="count: 2"></x-counter><x-class word="hi"></x-class>`,
      );
      const expected = 'Ada|$raw,tags,who|a-1.5Bo|$raw,who|2/4x-classhi';
      expect(text()).to.equal(expected);
      await hydrate();
      expect(text()).to.equal(expected);
    });

    it('holds others, which get its observables, and one with markup that starts in the browser', async () => {
      const { text, hydrate, find, settle } = await served(route, '<x-markup></x-markup><x-outer></x-outer>');
      expect(text()).to.equal('4/84|$raw,who|4');
      await hydrate();
      find('button').click();
      await settle();
      expect(text()).to.equal('25/105|$raw,who|25');
    });

    it('is given what is provided around it, through slots', async () => {
      const { text, hydrate, find, settle } = await served(
        route,
        '<x-money currency="EUR"><div><x-price></x-price></div><x-shop><x-price></x-price></x-shop></x-money><x-price></x-price>',
      );
      expect(text()).to.equal('EUR:5CHF:5?5');
      await hydrate();
      find('x-money').currency = 'USD';
      await settle();
      expect(text()).to.equal('USD:5CHF:5?5');
    });

    for (const tag of ['x-field', 'x-light-field']) {
      it(`keeps what was typed into <${tag}>, which reaches its prop and its form`, async () => {
        const { hydrate, find, view, text } = await served(
          route,
          `<form><${tag} name="a" value="Ad"></${tag}><${tag} name="b" disabled error="Taken"></${tag}></form>`,
        );
        expect([find('input').value, text(), !!find('input:disabled')]).to.eql(['Ad', 'Taken', true]);
        const input = find('input');
        input.focus();
        await sendKeys({ press: 'End' });
        await sendKeys({ type: 'a' });
        await hydrate();
        expect(find(tag).value).to.equal('Ada');
        const events = [];
        find('form').addEventListener('input', ({ target }) => events.push(target.localName));
        await sendKeys({ type: 'm' });
        expect([...new view.FormData(find('form'))]).to.eql([['a', 'Adam']]);
        expect([events, text()]).to.eql([[tag], 'Taken']);
      });
    }

    it('filters a table by what was typed before hydration', async () => {
      const { start, find, text, logged } = await served(route, '<x-search></x-search>');
      expect(text()).to.equal('nameAdaBo');
      find('input').focus();
      await sendKeys({ type: 'bo' });
      await start();
      expect([text(), find('input').value, logged]).to.eql(['nameBo', 'bo', []]);
    });

    it('with no shadow root, shows at once and ends up in reach of the page', async () => {
      const { text, style, hydrate, find, settle, page } = await served(
        route,
        '<x-light count="2"><b slot="title">Title</b><a href="#">Link</a></x-light><x-light></x-light>',
        { head: '<style>body .wide { width: 200px }</style>' },
      );
      expect(text()).to.equal('Title2LinkUntitled0');
      expect([style('x-light').display, style('h2').color]).to.eql(['block', 'rgb(0, 128, 0)']);
      const link = find('a');
      link.focus();
      await hydrate();
      expect(page.activeElement === link).to.equal(true);
      expect(page.querySelectorAll('x-light > .wide')).to.have.length(2);
      expect([style('.wide').width, style('h2').color]).to.eql(['200px', 'rgb(0, 128, 0)']);
      for (const button of page.querySelectorAll('button')) button.click();
      page.querySelector('x-light:last-child').append('More');
      await settle();
      expect(text()).to.equal('Title3LinkUntitled1More');
    });

    it('is lazy, as is one inside it', async () => {
      const { text, hydrate } = await served(route, '<x-lazy size="7"></x-lazy>');
      expect(text()).to.equal('Lazy7Lazier');
      await hydrate();
      expect(text()).to.equal('Lazy7Lazier');
    });

    it('is the view of an outlet, which goes on to others', async () => {
      const { text, hydrate, find, settle, page } = await served(
        route,
        `<component-outlet name="x-counter" params="count: 5"><p slot="loading">Wait</p></component-outlet>`,
      );
      expect(text()).to.equal('5/10');
      await hydrate();
      find('button').click();
      await settle();
      expect(text()).to.equal('6/12');
      const outlet = page.querySelector('component-outlet');
      await new Promise((resolve) => {
        outlet.addEventListener('load', resolve);
        outlet.name = 'x-markup';
      });
      await settle();
      expect(text()).to.equal('2');
    });

    it('starts afresh when it comes back to the page', async () => {
      const { text, hydrate, page, settle } = await served(
        route,
        '<x-counter></x-counter><x-light></x-light><x-light>!</x-light>',
      );
      const log = await hydrate();
      const children = [...page.body.children];
      page.body.replaceChildren();
      await settle();
      page.body.append(...children);
      await settle();
      expect(text()).to.equal('1/2Untitled0Untitled0!');
      expect(log.slice(2)).to.eql(['x-counter dispose', 'x-counter created', 'x-counter ready']);
    });
  });
}

describe('a component from a server', function () {
  this.timeout(60_000);
  const [route] = ROUTES;

  it('takes its params as a property', async () => {
    const params = { who: '<b>Cy</b>', tags: ['x'] };
    const { text, hydrate, find } = await served(route, '<x-greeting id="a"></x-greeting>', {
      properties: { a: { params } },
    });
    expect(text()).to.equal('<b>Cy</b>|$raw,tags,who|x');
    find('#a').params = params;
    await hydrate();
  });

  it('is rendered again, with a warning, if the browser has other data', async () => {
    const { text, start, find, logged } = await served(
      route,
      `<x-greeting params="tags: ['a']"></x-greeting>`,
    );
    find('x-greeting').setAttribute('params', `tags: ['b', 'c']`);
    await start();
    expect(text()).to.equal('|$raw,tags|bc');
    expectWarnings(logged, ['is rendered again']);
  });

  for (const tag of ['x-field', 'x-light-field']) {
    it(`keeps what was typed into <${tag}> on a page that cannot hydrate`, async () => {
      const { start, find, logged } = await served({ ...route, client: 'none' }, `<${tag}></${tag}>`);
      find('input').focus();
      await sendKeys({ type: 'Ada' });
      await start();
      await sendKeys({ type: 'm' });
      expect(find(tag).value).to.equal('Adam');
      expectWarnings(logged, ['import knockon/ssr/client']);
    });
  }

  it("with no shadow root and no children, has the page's CSS from the start", async () => {
    const head = '<style>body .wide { width: 200px }</style>';
    const { style, find } = await served(route, '<x-light></x-light>', { head });
    expect([style('.wide').width, find('x-light').shadowRoot]).to.eql(['200px', null]);
  });

  it("with no shadow root and children, borrows the page's linked style sheets", async () => {
    const link = '<link rel="stylesheet" href="data:text/css,.wide{width:150px}">';
    const { style } = await served(
      route,
      `<!doctype html><html><head>${link}</head><body><x-light>Text</x-light>`,
    );
    expect(style('.wide').width).to.equal('150px');
  });
});
