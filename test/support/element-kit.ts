import { fixture } from '@open-wc/testing';
import { KnockonElement } from '../../src/element/index.js';
import { loadScript } from './load-script.js';

let count = 0;

export function freshTag() {
  return `test-element-${++count}`;
}

export function define(element, tag = freshTag()) {
  customElements.define(tag, element);
  return tag;
}

/** Defines an element class, and puts one with the given attributes on the page. */
export async function mount(element, attributes = {}): Promise<any> {
  const tag = customElements.getName(element) ?? define(element);
  const el: any = document.createElement(tag);
  for (const [name, text] of Object.entries<string>(attributes)) el.setAttribute(name, text);
  (await fixture('<div></div>')).append(el);
  await el.updateComplete;
  return el;
}

/** An element class with these properties. It counts its renders. */
export function withProperties(properties, template = (_el): unknown => '') {
  return class extends KnockonElement {
    static properties = properties;
    renders = 0;
    render() {
      this.renders++;
      return template(this);
    }
  };
}

export function mountTemplate(template) {
  return mount(withProperties({}, template));
}

export function textOf(el) {
  return el.shadowRoot.textContent.trim();
}

/** Collects each test's warnings, without the tag that they begin with unless `withTag` is set. */
export function captureWarnings({ withTag = false } = {}) {
  const warnings: string[] = [];
  const { warn } = console;
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (text) => {
      if (!text.startsWith('Lit is in dev mode')) warnings.push(withTag ? text : text.replace(/^<.*?> /, ''));
    };
  });
  afterEach(() => {
    console.warn = warn;
  });
  return warnings;
}

/** Knockout is a classic script. The minified build is the one that people ship. */
export async function loadKnockout(build = 'knockout-latest.js') {
  await loadScript(`/node_modules/knockout/build/output/${build}`);
  return (window as any).ko;
}
