// React 18 writes every prop of a custom element as text, and React 19 assigns those that the element has. A wrapper
// decides for itself, so that it does the same in both, and on a server.
import type { LitElement } from 'lit';
import { KnockonElement } from '../../src/element/knockon-element.js';

export type Props = Record<string, unknown>;

export interface SplitProps {
  /** The element's own properties. */
  properties: Props;
  attributes: Record<string, string>;
  /** What React itself takes care of, such as `style` and `onClick`. */
  forReact: Props;
}

const FOR_REACT = /^(on[A-Z]|suppress[A-Z]|(style|dangerouslySetInnerHTML)$)/;

/** The attributes that spell a boolean as `true` or `false`. Any other is present or absent. */
const SPELLS_BOOLEAN = /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/;

/** The property that a prop stands for, if the element has one. React's `maxLength` is our `maxlength`. */
function propertyFor(name: string, elementClass: CustomElementConstructor): string | undefined {
  const declared = (elementClass as Partial<typeof LitElement>).elementProperties;
  const spelling = [name, name.toLowerCase()].find((each) => declared?.has(each));
  // The `form` property is read-only, so that prop sets the attribute.
  if (spelling || name === 'form') return spelling;
  return name in elementClass.prototype && !(name in KnockonElement.prototype) ? name : undefined;
}

function attributeText(name: string, value: unknown): string | undefined {
  if (value == null) return undefined;
  if (typeof value !== 'boolean' || SPELLS_BOOLEAN.test(name)) return String(value as string);
  return value ? '' : undefined;
}

export function splitProps(
  props: Props,
  elementClass: CustomElementConstructor | undefined,
  known: string[] = [],
): SplitProps {
  const split: SplitProps = { properties: {}, attributes: {}, forReact: {} };
  for (const [name, value] of Object.entries(props)) {
    const property = known.includes(name) ? name : elementClass && propertyFor(name, elementClass);
    const attribute = name === 'className' ? 'class' : name.toLowerCase();
    // Of two spellings of one property, the one that has a value counts.
    if (property) split.properties[property] = value === undefined ? split.properties[property] : value;
    else if (FOR_REACT.test(name)) split.forReact[name] = value;
    else if (Object(value) === value) split.properties[name] = value;
    else {
      const text = attributeText(attribute, value);
      if (text !== undefined) split.attributes[attribute] = text;
    }
  }
  // A page from a server has only the attribute to go by.
  if (props.autoFocus) split.attributes.autofocus = '';
  return split;
}
