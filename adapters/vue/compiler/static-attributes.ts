import { camelize } from 'vue';
import type { TagInfo } from '../tag-info.js';
import { bind, code, word, type Element, type Prop } from './ast.js';

function compileAttribute(prop: Prop, { properties, attributes = {} }: TagInfo): Prop {
  if ('modifiers' in prop) return prop;
  const { name, value, loc } = prop;
  const property = camelize(name);
  const bound = (to: string, modifier: string): Prop => ({
    ...bind(code(loc, JSON.stringify(value?.content ?? '')), to),
    modifiers: [word(modifier, loc)],
  });
  // Vue would assign the text of `count="3"` to the property, where this element would keep it as text.
  if (Object.hasOwn(attributes, property)) return bound(attributes[property], 'attr');
  // Until its class is loaded an element has no such property, and no attribute has a name in camel case.
  return properties.includes(name) && /[A-Z]/.test(name) ? bound(name, 'prop') : prop;
}

/** Sends the text of each static attribute to where the element reads it. */
export function compileStaticAttributes(element: Element, info: TagInfo): void {
  element.props = element.props.map((prop) => compileAttribute(prop, info));
}
