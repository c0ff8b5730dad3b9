import { expect } from '@open-wc/testing';
import '../../elements/text-input/define.js';
import { register } from '../../test/support/components.js';
import { define } from '../../test/support/element-kit.js';
import { otherDocument } from '../../test/support/other-document.js';
import { nextTask, place } from '../../test/support/page.js';
import { followLocale } from '../element/localize/lang-watch.js';
import {
  applyBindings,
  components,
  css,
  html,
  KnockonElement,
  model,
  observable,
  observableArray,
  whenReady,
} from '../entries/index.js';

const RED = 'rgb(255, 0, 0)';
const colorOf = (element) => getComputedStyle(element).color;

function redSheet() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('b { color: red }');
  return sheet;
}

function create(styles, template = (_el): unknown => html`<b></b>`): any {
  const Element = class extends KnockonElement {
    static styles = styles;
    render() {
      return template(this);
    }
  };
  return document.createElement(define(Element));
}

describe('in another document', () => {
  let other;
  beforeEach(async () => (other = await otherDocument('de')));

  it('an element keeps its styles wherever it goes, and shares their copies', async () => {
    const windowless = document.implementation.createHTMLDocument();
    for (const styles of [
      css`
        b {
          color: red;
        }
      `,
      redSheet(),
    ]) {
      const el = create(styles);
      const twin = el.cloneNode();
      windowless.body.append(el);
      await el.updateComplete;
      for (const parent of [other.body, place(), (await otherDocument()).body, place(), other.body]) {
        parent.append(el);
        expect([colorOf(el.shadowRoot.querySelector('b')), el.shadowRoot.adoptedStyleSheets.length]).to.eql([
          RED,
          1,
        ]);
      }
      other.body.append(twin);
      expect(twin.shadowRoot.adoptedStyleSheets[0]).to.equal(el.shadowRoot.adoptedStyleSheets[0]);
    }
  });

  it('an element that was only adopted has its styles when it returns', async () => {
    const el = place().appendChild(create(redSheet()));
    await el.updateComplete;
    place().append(other.adoptNode(el));
    expect(colorOf(el.shadowRoot.querySelector('b'))).to.equal(RED);
  });

  it('an element follows that language, through its shadow roots', async () => {
    const el = place().appendChild(create([], followLocale));
    await el.updateComplete;
    other.body.appendChild(other.createElement('div')).attachShadow({ mode: 'open' }).append(el);
    await el.updateComplete;
    expect(el.shadowRoot.textContent).to.equal('de');
    other.documentElement.lang = 'fr';
    await nextTask();
    expect(el.shadowRoot.textContent).to.equal('fr');
  });

  it('model() knows its fields', async () => {
    const done = observable(true);
    const el = other.body.appendChild(create([], () => html`<input type="checkbox" ${model(done)} />`));
    await el.updateComplete;
    el.shadowRoot.querySelector('input').click();
    expect(done()).to.equal(false);
  });

  for (const shadow of [true, false]) {
    it(`a component ${shadow ? 'with' : 'without'} a shadow root keeps its style and state`, async () => {
      const tag = register({
        shadow,
        style: 'b { color: red }',
        viewModel: () => ({ count: observable(0) }),
        template: '<b data-bind="text: count, click: () => count(count() + 1)"></b>',
      });
      const el: any = document.createElement(tag);
      for (const [index, parent] of [other.body, place(), other.body].entries()) {
        parent.append(el);
        await whenReady(parent);
        await nextTask();
        const counter = (el.shadowRoot ?? el).querySelector('b');
        counter.click();
        expect([colorOf(counter), counter.textContent]).to.eql([RED, `${index + 1}`]);
      }
      expect(el).to.be.instanceOf(customElements.get(tag));
    });
  }

  it('a component brings along the style of one that a binding shows in it', async () => {
    const name = register({ shadow: false, style: 'b { color: red }', template: '<b></b>' });
    const tag = register({ shadow: false, template: `<!-- ko component: '${name}' --><!-- /ko -->` });
    const root = place(`<${tag}></${tag}>`);
    await whenReady(root);
    other.body.append(root);
    expect(colorOf(root.querySelector('b'))).to.equal(RED);
  });

  it('the tags that bindings render there are alive', async () => {
    const tag = register({ props: { name: String }, template: '<b data-bind="text: name"></b>' });
    const root = place(`
      <div data-bind="foreach: names"><text-input data-bind="value: $rawData"></text-input><${tag} params="name: $rawData"></${tag}></div>
      <p data-bind="html: markup"></p>`);
    const [names, markup, name] = [observableArray([]), observable(''), observable('Ada')];
    applyBindings({ names, markup }, root);
    other.body.append(root);
    names.push(name);
    markup('<text-input value="Bo"></text-input>');
    await whenReady(root);
    const [field, inserted] = root.querySelectorAll('text-input');
    expect([field.value, inserted.value]).to.eql(['Ada', 'Bo']);
    field.value = 'Eve';
    field.dispatchEvent(new Event('change'));
    const component = root.querySelector(tag);
    expect([name(), (component.shadowRoot ?? component).textContent]).to.eql(['Eve', 'Eve']);
  });

  it('its own markup can be bound', async () => {
    components.register('greeting', {
      style: 'b { color: red }',
      template: '<b data-bind="text: name"></b>',
    });
    other.body.innerHTML = `<greeting params="name: 'Ada'"></greeting><table><tbody data-bind="html: '<tr><td>1'"></tbody></table>`;
    applyBindings({}, other.body);
    await whenReady(other);
    components.unregister('greeting');
    const bold =
      other.querySelector('b') ?? other.querySelector('greeting > div').shadowRoot.querySelector('b');
    expect([bold.textContent, colorOf(bold), other.querySelectorAll('td').length]).to.eql(['Ada', RED, 1]);
  });
});
