import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { register } from '../../../test/support/components.js';
import { nextTask, place } from '../../../test/support/page.js';
import { css, html, types } from '../../entries/index.js';

async function start(definition, children = '') {
  const name = register(definition);
  const el = place(`<${name}>${children}</${name}>`).firstChild;
  await el.updateComplete;
  return el;
}

describe('where a component renders', () => {
  it('is a shadow root if it has a style, a slot or a Lit template, or says so', async () => {
    const cases = [
      [{ template: '<b></b>' }, false],
      [{ template: '<b></b>', shadow: true }, true],
      [{ template: '<b></b>', style: 'b {}' }, true],
      [{ template: '<b><slot></slot></b>' }, true],
      [{ template: () => html`<b></b>` }, true],
      [{ template: () => html`<b></b>`, shadow: false }, false],
    ];
    for (const [definition, shadow] of cases) {
      const el = await start(definition);
      expect(!!el.shadowRoot).to.equal(shadow);
      expect((el.shadowRoot ?? el).querySelector('b')).to.exist;
    }
  });

  it('keeps a style inside, in any of its forms', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('b { top: 3px }');
    const el = await start({
      template: '<b></b>',
      style: [
        'b { left: 1px }',
        css`
          b {
            right: 2px;
          }
        `,
        sheet,
      ],
    });
    const { left, right, top } = getComputedStyle(el.shadowRoot.firstChild);
    expect([left, right, top]).to.eql(['1px', '2px', '3px']);
    expect(getComputedStyle(place('<b></b>').firstChild).left).to.equal('auto');
  });

  it('adds the style to the page, once, with shadow: false', async () => {
    const before = document.adoptedStyleSheets.length;
    const el = await start({
      template: '<b class="lit-up"></b>',
      style: '.lit-up { left: 1px }',
      shadow: false,
    });
    el.after(el.cloneNode());
    await nextTask();
    expect(getComputedStyle(el.firstChild).left).to.equal('1px');
    expect(document.adoptedStyleSheets).to.have.length(before + 1);
  });

  const template = '<h1><slot name="head">None</slot></h1><p><slot></slot></p><slot name="foot">End</slot>';

  it('shows children in default and named slots', async () => {
    const el = await start({ template }, '<i slot="head">Title</i>Body');
    const assigned = [...el.shadowRoot.querySelectorAll('slot')].map(
      (slot) => slot.assignedNodes()[0]?.textContent,
    );
    expect(assigned).to.eql(['Title', 'Body', undefined]);
  });

  it('fills slots with no shadow root too, with the same nodes after a restart', async () => {
    const el = await start({ template, shadow: false }, 'Body<i slot="head">Title</i>');
    const title = el.querySelector('h1 i');
    expect(el.textContent).to.equal('TitleBodyEnd');
    const { parentNode } = el;
    el.remove();
    await nextTask();
    parentNode.append(el);
    await el.updateComplete;
    expect(el.textContent).to.equal('TitleBodyEnd');
    expect(el.querySelector('h1 i')).to.equal(title);
  });

  it('hands other children to the view model, after a restart too', async () => {
    const given = [];
    const viewModel = {
      createViewModel: (_, info) => given.push(info.templateNodes.map((node) => node.outerHTML)),
    };
    const el = await start({ template: '<p>Own</p>', viewModel }, '<i>Given</i>');
    const { parentNode } = el;
    el.remove();
    await nextTask();
    parentNode.append(el);
    await el.updateComplete;
    expect([el.firstChild.outerHTML, el.textContent]).to.eql(['<p>Own</p>', 'Own']);
    expect(given).to.eql([['<i>Given</i>'], ['<i>Given</i>']]);
  });

  it('renders a Lit template again when a click changes a prop', async () => {
    const el = await start({
      props: { seats: types.number },
      viewModel: class {
        add() {
          this.seats(this.seats() + 1);
        }
      },
      template: (vm) => html`<button @click=${vm.add}>${vm.seats()}</button>`,
    });
    const { x, y } = el.shadowRoot.querySelector('button').getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + 5), Math.round(y + 5)] });
    await el.updateComplete;
    expect([el.seats, el.shadowRoot.textContent]).to.eql([1, '1']);
  });
});
