import { expect } from '@open-wc/testing';
import { nextTask, place } from '../../../test/support/page.js';
import '../../define.js';

describe('aria-labelledby', () => {
  for (const [tag, part] of [
    ['data-table', 'table'],
    ['list-group', 'list'],
    ['progress-bar', 'track'],
    ['tab-group', 'tablist'],
  ]) {
    it(`names the ${part} of <${tag}> for as long as it is set`, async () => {
      const [heading, el] = place(`<h2 id="title">Title</h2><${tag}></${tag}>`).children;
      await nextTask();
      const target = el.shadowRoot.querySelector(`[part=${part}]`);
      el.setAttribute('aria-labelledby', 'title');
      await nextTask();
      expect(target.ariaLabelledByElements).to.have.members([heading]);
      el.removeAttribute('aria-labelledby');
      await nextTask();
      expect(target.hasAttribute('aria-labelledby')).to.equal(false);
    });
  }
});
