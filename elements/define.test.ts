import { expect, fixture } from '@open-wc/testing';
import './define.js';

describe('a shipped element', () => {
  for (const tag of ['like-widget', 'list-group', 'loading-button', 'modal-dialog', 'text-input']) {
    it(`<${tag}> gives itself no attributes`, async () => {
      const el = await fixture(`<${tag}></${tag}>`);
      expect(el.getAttributeNames()).to.eql([]);
    });
  }
});
