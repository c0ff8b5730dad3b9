import { expect } from '@open-wc/testing';
import { applyBindings } from '../apply-bindings.js';
import { templateFromNodes, templateOf } from './sources.js';

function create(tag, innerHTML) {
  return Object.assign(document.createElement(tag), { innerHTML });
}

describe('template sources', () => {
  for (const tag of ['script', 'template', 'textarea', 'div']) {
    it(`parses a <${tag}> once for each version of its markup`, () => {
      const element = create(tag, '<b></b>');
      const first = templateOf(element);
      expect(templateOf(element)).to.equal(first);
      element.innerHTML = '<i></i>';
      expect(templateOf(element).has('i')).to.equal(true);
    });
  }

  it('shares a template between lists of the same nodes, and no others', () => {
    const nodes = [...create('div', '<b></b><i></i>').childNodes];
    expect(templateFromNodes([...nodes])).to.equal(templateFromNodes(nodes));
    expect(templateFromNodes(nodes.slice(0, 1)).has('i')).to.equal(false);
  });

  it('says that engines need knockon/ko', () => {
    const root = create('div', '<p data-bind="template: { templateEngine: {} }">x</p>');
    expect(() => applyBindings({}, root)).to.throw('The "templateEngine" option needs knockon/ko');
  });
});
