import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import '../../elements/like-widget/define.js';
import { freshName, register } from '../../test/support/components.js';
import { nextTask, place } from '../../test/support/page.js';
import { applyBindings, components, observable, whenReady } from '../entries/index.js';

function page(text, log = []) {
  return {
    template: `${text}<b data-bind="text: $data.id"></b>`,
    viewModel: {
      createViewModel: (params) => (
        log.push(`new ${text}`),
        { ...params, dispose: () => log.push(`end ${text}`) }
      ),
    },
  };
}

function held() {
  const handle = {};
  handle.name = register({
    load: () => new Promise((resolve, reject) => Object.assign(handle, { resolve, reject })),
  });
  return handle;
}

async function outletOf(attributes) {
  const slots = '<i slot="loading">Wait</i><i slot="error">Sorry</i>';
  const outlet = place(`<component-outlet ${attributes}>${slots}</component-outlet>`).firstChild;
  await whenReady(outlet);
  return outlet;
}

const seen = (outlet) =>
  [...outlet.children].filter((child) => child.checkVisibility()).map((child) => child.textContent);

describe('<component-outlet>', () => {
  it('shows a component with params, and nothing for no name', async () => {
    const log = [];
    const outlet = await outletOf(`name="${register(page('A', log))}" params="id: 1"`);
    expect(seen(outlet)).to.eql(['A1']);
    await expect(outlet).to.be.accessible();
    outlet.params = { id: 2 };
    await whenReady(outlet);
    expect(seen(outlet)).to.eql(['A2']);
    outlet.name = '';
    await whenReady(outlet);
    expect([seen(outlet), log]).to.eql([[], ['new A', 'new A', 'end A', 'end A']]);
  });

  it('keeps the old view until the new one and what is in it are ready, and lets the latest win', async () => {
    const log = [];
    const outlet = await outletOf(`name="${register(page('A', log))}"`);
    const [slow, nested] = [held(), held()];
    outlet.name = slow.name;
    await nextTask();
    expect([seen(outlet), outlet.matches(':state(loading)')]).to.eql([['Wait', 'A'], true]);
    outlet.name = register({ template: `C<${nested.name}></${nested.name}>` });
    await nextTask();
    slow.resolve(page('B', log));
    await nextTask();
    expect(seen(outlet)).to.eql(['Wait', 'A']);
    nested.resolve({ template: '!' });
    await whenReady(outlet);
    expect([seen(outlet), log]).to.eql([['C!'], ['new A', 'end A']]);
  });

  it('shows the error beside the old view, and can try again', async () => {
    const outlet = await outletOf(`name="${register(page('A'))}"`);
    const flaky = held();
    const events = [];
    for (const type of ['load', 'error'])
      outlet.addEventListener(type, (event) => events.push(event.detail?.message ?? type));
    outlet.name = flaky.name;
    await nextTask();
    flaky.reject(new Error('offline'));
    await whenReady(outlet);
    expect(seen(outlet)).to.eql(['Sorry', 'A']);
    outlet.reload();
    await nextTask();
    flaky.resolve(page('B'));
    await whenReady(outlet);
    expect([seen(outlet), outlet.error]).to.eql([['B'], undefined]);
    expect(events).to.eql([`Component '${flaky.name}': cannot load it: offline`, 'load']);
    outlet.name = 'script';
    await whenReady(outlet);
    expect(outlet.error.message).to.equal("Unknown component 'script'");
  });

  it('takes its name and params from bound markup, and gives the component the context', async () => {
    const name = register({ template: '<b data-bind="text: $root.top + id()"></b>' });
    const root = place(`<component-outlet params="name: name, params: { id: id }"></component-outlet>
      <component-outlet name="${name}" params="id: id"></component-outlet>
      <component-outlet data-bind="prop: { name: name, params: { id: id } }"></component-outlet>`);
    await nextTask();
    const id = observable(1);
    applyBindings({ name: observable(name), id, top: 'T' }, root);
    await whenReady(root);
    id(2);
    expect([...root.children].map(seen)).to.eql([['T2'], ['T2'], ['T2']]);
  });

  it('shows names with no hyphen and other custom elements, and ends them when it leaves', async () => {
    const log = [];
    components.register('home', page('H', log));
    const outlet = await outletOf('name="home"');
    applyBindings({}, outlet.parentNode);
    await whenReady(outlet);
    outlet.remove();
    await nextTask();
    components.unregister('home');
    expect(log).to.eql(['new H', 'end H']);
    const other = await outletOf(`name="like-widget" params="value: 'like'"`);
    expect(other.querySelector('like-widget').value).to.equal('like');
  });

  it('animates a change, unless reduced motion is asked for', async () => {
    const outlet = await outletOf(`name="${register(page('A'))}"`);
    const animations = [];
    outlet.addEventListener('load', () => animations.push(outlet.getAnimations({ subtree: true }).length));
    for (const reducedMotion of ['reduce', 'no-preference']) {
      await emulateMedia({ reducedMotion });
      outlet.name = register(page('B'));
      await whenReady(outlet);
    }
    expect(animations).to.eql([0, 1]);
  });

  it('shows a component that is registered after it has failed for want of it', async () => {
    for (const name of [freshName(), 'latecomer']) {
      const outlet = place(
        `<component-outlet name="${name}"><i slot="error">Sorry</i></component-outlet>`,
      ).firstChild;
      await whenReady(outlet);
      expect(seen(outlet)).to.eql(['Sorry']);
      components.register(name, page('A'));
      await nextTask();
      await whenReady(outlet);
      expect([seen(outlet), outlet.error]).to.eql([['A'], undefined]);
    }
  });

  it('waits for a later script while the page is loading, and reports nothing', async () => {
    const name = freshName();
    Object.defineProperty(document, 'readyState', { value: 'interactive', configurable: true });
    try {
      const outlet = place(
        `<component-outlet name="${name}"><i slot="loading">Wait</i></component-outlet>`,
      ).firstChild;
      const events = [];
      for (const type of ['load', 'error']) outlet.addEventListener(type, () => events.push(type));
      await nextTask();
      expect(seen(outlet)).to.eql(['Wait']);
      components.register(name, page('A'));
      await whenReady(outlet);
      expect([seen(outlet), events]).to.eql([['A'], ['load']]);
    } finally {
      delete document.readyState;
    }
  });
});
