// The inputs and outputs of one tag's directive.
import { eventInPascalCase } from '../../names.js';
import { code, comment, key, list, quote } from '../code.js';
import type { Context } from '../context.js';
import { has, namesOf, type Element } from '../elements.js';
import type { Imports } from '../imports.js';
import { answerOf, cellsOf, changesOf } from '../traits.js';

export interface Member {
  /** Its entry in `inputs` or `outputs`. */
  declared: string;
  code: string;
}

/** What the base classes have, or Angular would call. A property of such a name gets a setter of another. */
const RESERVED =
  /^(constructor|element|write|changesOf|eventsOf|isOnServer|fires(Focus|Blur|Keydown|Keyup)|ng(On|Do|After)[A-Z][A-Za-z]*)$/;

/** The events that `ControlDirective` has outputs for. */
const CONTROL_EVENTS = ['focus', 'blur', 'keydown', 'keyup'];

/** Angular sanitizes a URL on its way to an attribute, but not to an input, so these are bound with `[attr.…]`. */
const URLS = ['formAction'];

/** Whether a template can write the name. Angular takes `(acme:pick)` for the event `pick` of something global. */
const isBindable = (name: string): boolean => /^[\p{L}\p{N}_$][\p{L}\p{N}_$.-]*$/u.test(name);

/** Adds a name to `taken`, with a number after it if that is what it takes. */
function claim(taken: Set<string>, wanted: string): string {
  let name = wanted;
  for (let count = 2; taken.has(name) || RESERVED.test(name); count++) name = `${wanted}_${count}`;
  taken.add(name);
  return name;
}

const declared = (member: string, name: string): string => (member === name ? name : `${member}: ${name}`);

export class DirectiveMembers {
  readonly #element: Element;
  readonly #context: Context;
  readonly #imports: Imports;
  /** The names of the class's members. */
  readonly #taken = new Set<string>();

  constructor(element: Element, context: Context, imports: Imports) {
    this.#element = element;
    this.#context = context;
    this.#imports = imports;
  }

  /** One for each property. An attribute with another name gets one too if its text can be wrong, to have that checked. */
  inputs(): Member[] {
    const { properties } = this.#element;
    return properties
      .filter(({ name }) => !URLS.includes(name))
      .flatMap((property) => {
        const { name, attribute = name, type } = property;
        const isText = !type || /\bstring\b/.test(type.text);
        const names = isText || has(properties, attribute) ? [name] : [name, attribute];
        return names.filter(isBindable).map((input) => {
          const member = claim(this.#taken, input);
          const given = `${this.#type('Bindable')}<${this.#instance}, ${quote(name)}>`;
          return {
            declared: declared(member, input),
            code: code`
              ${comment(property)}
              set ${key(member)}(value: ${given}) {
                this.write(${quote(name)}, value);
              }`,
          };
        });
      });
  }

  outputs(): Member[] {
    return [...this.#eventOutputs(), ...this.#twoWayOutputs()];
  }

  get #instance(): string {
    return this.#imports.instance(this.#element);
  }

  #type(name: string): string {
    return this.#imports.type(name, this.#imports.runtime('angular'));
  }

  #outputOf(type: string): string {
    return `${this.#imports.type('OutputRef', '@angular/core')}<${type}>`;
  }

  #eventOutputs(): Member[] {
    const element = this.#element;
    const imports = this.#imports;
    const inherited = answerOf(element) ? CONTROL_EVENTS : [];
    const outputs = new Set([...namesOf(element.events), ...inherited]);
    const events = element.events.filter(({ name }) => !inherited.includes(name));
    return imports.events({ ...element, events }).map(([event, type], at) => {
      const name = eventInPascalCase(event);
      const output = isBindable(event)
        ? event
        : claim(outputs, name.charAt(0).toLowerCase() + name.slice(1) || 'event');
      // A property may have the name of an event, as `open` does.
      const member = claim(this.#taken, `fires${name}`);
      const source =
        output === event
          ? imports.value('DOM_EVENT', imports.runtime('angular'))
          : `this.eventsOf(${quote(event)})`;
      return {
        declared: declared(member, output),
        code: code`
          ${comment(events[at])}
          protected readonly ${member}: ${this.#outputOf(`${this.#type('Fired')}<${type}, ${this.#instance}>`)} = ${source};`,
      };
    });
  }

  #twoWayOutputs(): Member[] {
    const element = this.#element;
    // Angular hands a handler the DOM event of an output's name too, so an event that has the name keeps it.
    const changes = [...changesOf(element)].filter(
      ([name]) => isBindable(name) && !has(element.events, `${name}Change`),
    );
    return changes.map(([name, events]) => {
      const member = claim(this.#taken, `${name}Change`);
      // Whether a list's value is one item or several depends on another property.
      const type =
        name === 'value' && cellsOf(this.#context, element)
          ? this.#imports.anyItem()
          : `${this.#type('Changed')}<${this.#instance}[${quote(name)}]>`;
      return {
        declared: declared(member, `${name}Change`),
        code: code`
          /** For \`[(${name})]\`. */
          readonly ${key(member)}: ${this.#outputOf(type)} = this.changesOf(${quote(name)}, ${list('[]', events.map(quote))});`,
      };
    });
  }
}
