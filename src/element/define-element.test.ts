import { expect } from '@open-wc/testing';
import { captureWarnings, freshTag } from '../../test/support/element-kit.js';
import { DEV_MODE } from '../signals/dev-mode.js';
import { defineElement, KnockonElement } from './index.js';
import { shipped } from './shipped.js';

describe('defineElement', () => {
  const warnings = captureWarnings({ withTag: true });

  it('is silent the second time with the same class', () => {
    const tag = freshTag();
    class First extends KnockonElement {}
    defineElement(tag, First);
    defineElement(tag, First);
    expect(customElements.get(tag)).to.equal(First);
    expect(warnings).to.eql([]);
  });

  for (const Base of [KnockonElement, HTMLElement]) {
    it(`leaves a tag to the first subclass of ${Base.name}, and warns once in every build`, () => {
      const tag = freshTag();
      class First extends Base {}
      defineElement(tag, First);
      defineElement(tag, class extends KnockonElement {});
      defineElement(tag, class extends KnockonElement {});
      expect(customElements.get(tag)).to.equal(First);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(
        `<${tag}> is already defined by other code, and keeps its first definition`,
      );
    });
  }

  it("is silent when a shipped class finds a page's own element on its tag", () => {
    const tag = freshTag();
    defineElement(tag, class extends KnockonElement {});
    defineElement(tag, shipped(class extends KnockonElement {}));
    expect(warnings).to.eql([]);
  });

  it("says how a class can take a shipped element's place", () => {
    const tag = freshTag();
    defineElement(tag, shipped(class extends KnockonElement {}));
    defineElement(tag, class extends KnockonElement {});
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.contain(DEV_MODE ? 'use components.register' : 'keeps its first definition');
  });

  it('throws for a name that cannot be a tag', () => {
    expect(() => defineElement('plain', class extends KnockonElement {})).to.throw(DOMException);
  });
});
