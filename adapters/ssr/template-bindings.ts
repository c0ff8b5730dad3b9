// Finds out where in its markup each value of a Lit template goes.
import { PartType, type PartInfo } from 'lit/directive.js';
import { Markup } from './markup.js';

/** A value that is bound to a tag, and not between tags. */
export interface Binding {
  tag: string;
  type: PartInfo['type'];
  /** The name of the attribute or property, in lower case. */
  name: string;
  /** Whether the value is all that the attribute has. */
  isWhole: boolean;
}

const HOLE = /\$hole-(\d+)\$/g;

/** The binding of each value, by its index. Those between tags have none. */
export function bindingsOf(strings: readonly string[]): (Binding | undefined)[] {
  const bindings: Binding[] = [];
  const text = strings.reduce((joined, next, index) => `${joined}$hole-${index - 1}$${next}`);
  for (const { tag } of new Markup(text).tags) {
    for (const { name, value } of tag.attributes) {
      for (const [, index] of name.matchAll(HOLE))
        bindings[Number(index)] = { tag: tag.localName, type: PartType.ELEMENT, name: '', isWhole: true };
      for (const [hole, index] of value.matchAll(HOLE)) {
        bindings[Number(index)] = {
          tag: tag.localName,
          type: name.startsWith('.') ? PartType.PROPERTY : PartType.ATTRIBUTE,
          name: name.replace(/^\./, ''),
          isWhole: hole === value,
        };
      }
    }
  }
  return bindings;
}
