import { expect } from '@open-wc/testing';
import { applyBindings, components, html, observable, whenReady } from '../src/entries/index.js';
import { nextTask, place, uncaught } from '../test/support/page.js';
import './like-widget/define.js';
import { LikeWidget } from './like-widget/like-widget.js';
import './list-group/define.js';

const TAG = 'like-widget';

const rating = () => ({
  viewModel: class {
    constructor({ value }) {
      this.chosen = value;
    }
  },
  template: `<button data-bind="click: () => chosen('up'), text: chosen() ?? 'none'"></button>`,
});

class Plain extends HTMLElement {
  static observedAttributes = ['name', 'tone'];
  heard = [];
  constructor() {
    super();
    this.attachInternals().role = 'note';
    this.attachShadow({ mode: 'open' }).append('plain');
  }
  connectedCallback() {
    this.heard.push('in');
  }
  attributeChangedCallback(name, old, value) {
    this.heard.push(`${name}=${value}`);
  }
}

describe("a page's component with the name of a shipped tag", () => {
  afterEach(() => components.unregister(TAG));

  it('leaves the exported class as the definition', () => {
    expect(customElements.get(TAG)).to.equal(LikeWidget);
    expect([new LikeWidget().localName, LikeWidget.name.length > 0]).to.eql([TAG, true]);
    expect(document.createElement(TAG).constructor).to.equal(LikeWidget);
  });

  it('is shown in each row of a list whose template has rendered as the shipped element', async () => {
    const page = place(`<p data-bind="foreach: rows"><like-widget params="value: vote"></like-widget></p>`);
    await whenReady(page);
    components.register(TAG, rating());
    const rows = [{ vote: observable() }, { vote: observable('down') }];
    applyBindings({ rows }, page);
    await whenReady(page);
    page.querySelector('button').click();
    expect([rows[0].vote(), page.innerText]).to.eql(['up', 'updown']);
  });

  it("keeps the element, and the page's listeners, but nothing of the shipped class", async () => {
    const page = place(`<form><like-widget name="vote" value="like" required></like-widget></form>`);
    const [form, element] = page.querySelectorAll('*');
    let clicks = 0;
    element.addEventListener('click', () => clicks++);
    await whenReady(page);
    components.register(TAG, { template: '<b>Mine</b>' });
    await whenReady(page);
    element.click();
    expect([element.isConnected, clicks, element.innerText, element.shadowRoot]).to.eql([
      true,
      1,
      'Mine',
      null,
    ]);
    expect([[...new FormData(form)], form.checkValidity(), element.matches(':state(liked)')]).to.eql([
      [],
      true,
      false,
    ]);
    expect([getComputedStyle(element).display, 'likes' in element]).to.eql(['inline', false]);
  });

  it('starts on an element that was bound before the registration', async () => {
    const page = place(`<like-widget params="value: vote"></like-widget>`);
    const vote = observable('like');
    applyBindings({ vote }, page);
    await whenReady(page);
    components.register(TAG, rating());
    await nextTask();
    page.querySelector('button').click();
    expect([vote(), page.innerText]).to.eql(['up', 'up']);
  });

  it('gets the props of its own that were assigned or written before', async () => {
    const page = place(`<like-widget dislikes="2" tone="warm"></like-widget>`);
    const likes = observable(5);
    page.firstChild.likes = likes;
    components.register(TAG, {
      props: { likes: Number, dislikes: Number, tone: String },
      template: (vm) => html`${vm.likes()} ${vm.dislikes()} ${vm.tone()}`,
    });
    likes(6);
    await whenReady(page);
    expect(page.firstChild.shadowRoot.textContent).to.equal('6 2 warm');
  });

  it('is what createElement makes, and what an element made earlier becomes when it is inserted', async () => {
    const earlier = document.createElement(TAG);
    components.register(TAG, { props: { value: Number }, template: '<i data-bind="text: value"></i>' });
    const later = Object.assign(document.createElement(TAG), { value: 7 });
    expect([later.value, later instanceof LikeWidget]).to.eql([7, false]);
    earlier.setAttribute('value', 'like');
    earlier.removeAttribute('value');
    const page = place();
    page.append(earlier, later);
    earlier.value = 1;
    await whenReady(page);
    expect(page.innerText).to.equal('17');
  });

  for (const [kind, definition] of [
    ['an element class', Plain],
    ['a lazy element class', { load: async () => Plain }],
  ]) {
    it(`can be ${kind}`, async () => {
      const markup = `<like-widget name="a" value="like" tone="b"></like-widget>`;
      const page = place(markup);
      const errors = await uncaught(async () => {
        components.register(TAG, definition);
        page.insertAdjacentHTML('beforeend', markup);
        await whenReady(page);
      });
      expect(errors).to.eql([]);
      for (const element of page.children) {
        expect(element).to.be.instanceOf(Plain);
        expect(element.heard).to.have.members(['name=a', 'tone=b', 'in']);
        expect(element.shadowRoot.innerHTML).to.equal('plain');
      }
    });
  }

  it('can be a subclass of the shipped class', async () => {
    const page = place(`<like-widget likes="3"></like-widget>`);
    await whenReady(page);
    class Mine extends LikeWidget {
      render() {
        return html`<p role="group">${this.likes} hearts</p>`;
      }
    }
    components.register(TAG, Mine);
    await whenReady(page);
    expect(page.firstChild.shadowRoot.textContent).to.equal('3 hearts');
  });

  it('can be a form control, unless the shipped element is none', async () => {
    const page = place(`<form><like-widget name="stars"></like-widget></form>`);
    const control = () => ({
      formAssociated: true,
      props: { value: { type: Number, default: 4 } },
      template: 'Stars',
    });
    components.register(TAG, control());
    await whenReady(page);
    expect([...new FormData(page.firstChild)]).to.eql([['stars', '4']]);
    expect(() => components.register('list-group', control())).to.throw('register it first');
    expect(components.isRegistered('list-group')).to.be.false;
  });

  it('gives the tag back when it is unregistered, and can take it again', async () => {
    components.register(TAG, { template: 'First' });
    const page = place(`<like-widget></like-widget>`);
    await whenReady(page);
    components.unregister(TAG);
    page.append(document.createElement(TAG));
    await whenReady(page);
    expect([page.firstChild.innerText, page.lastChild instanceof LikeWidget]).to.eql(['First', true]);
    components.register(TAG, { template: 'Second' });
    await whenReady(page);
    expect(page.innerText).to.equal('FirstSecond');
  });
});
