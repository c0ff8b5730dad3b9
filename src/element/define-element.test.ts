import { expect } from '@open-wc/testing';
import { captureWarnings, freshTag } from '../../test/support/element-kit.js';
import { expectWarnings } from '../../test/support/warnings.js';
import { defineElement, KnockonElement } from './index.js';

describe('defineElement', () => {
  const warnings = captureWarnings({ withTag: true });

  it('is harmless the second time, with the same class or that of another copy', () => {
    const tag = freshTag();
    class First extends KnockonElement {}
    defineElement(tag, First);
    defineElement(tag, First);
    defineElement(tag, class extends KnockonElement {});
    expect(customElements.get(tag)).to.equal(First);
    expect(warnings).to.eql([]);
  });

  it('warns when other code has the tag', () => {
    const tag = freshTag();
    customElements.define(tag, class extends HTMLElement {});
    defineElement(tag, class extends KnockonElement {});
    expectWarnings(warnings, [`<${tag}> is already defined by other code`]);
  });

  it('throws for a name that cannot be a tag', () => {
    expect(() => defineElement('plain', class extends KnockonElement {})).to.throw(DOMException);
  });
});
