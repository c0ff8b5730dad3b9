import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { namesBeforeScripts, served, WAYS } from '../../test/support/served.js';
import { onServer } from '../../test/support/ssr.js';

const button = (attributes) => ({ tag: 'loading-button', attributes, content: 'Save' });

describe('<loading-button> from a server', function () {
  this.timeout(60_000);

  it('is named before any script', async () => {
    expect(await namesBeforeScripts(button(''), 'button')).to.eql(['Save']);
    expect(await namesBeforeScripts(button('aria-label="Keep"'), 'button')).to.eql(['Keep']);
  });

  it('shows that it is loading before any script', async () => {
    const { inner } = await served(button('loading'));
    expect([inner('button')[0].ariaBusy, inner('[part=spinner]')[0].checkVisibility()]).to.eql([
      'true',
      true,
    ]);
  });

  it('is disabled by a fieldset before any script', async () => {
    const markup = '<fieldset disabled><loading-button data-sample>Save</loading-button></fieldset>';
    const { inner } = await served({
      html: await onServer('test/support/ssr-server.ts', 'renderHtml', markup),
    });
    expect(inner('button')[0].disabled).to.equal(true);
  });

  for (const way of WAYS) {
    it(`keeps the focus, and then submits: ${way.title}`, async () => {
      const { page, click, hydrate, faults } = await served(
        button('type="submit" name="do" value="save"'),
        way,
      );
      const submitted = [];
      page.addEventListener('submit', (event) => {
        event.preventDefault();
        submitted.push(event.submitter.value);
      });
      await click(page.querySelector('#before'));
      await sendKeys({ press: 'Tab' });
      await hydrate();
      await sendKeys({ press: 'Enter' });
      expect([submitted, faults()]).to.eql([['save'], []]);
    });

    it(`is disabled by a fieldset that the server did not see: ${way.title}`, async () => {
      const { el, page, inner, hydrate } = await served(button(''), way);
      const fieldset = Object.assign(page.createElement('fieldset'), { disabled: true });
      page.body.appendChild(fieldset).append(el);
      await hydrate();
      expect(inner('button')[0].disabled).to.equal(true);
    });
  }
});
