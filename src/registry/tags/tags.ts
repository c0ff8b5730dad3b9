import type { ReactiveElement } from 'lit';
import { componentError } from '../../bindings/core/fault-messages.js';
import { isKnockonClass, registeredAt, seatOf } from '../../element/tag-protocol.js';
import { warnOfTakenTag } from '../../element/taken-tag-warning.js';
import { isElementClass } from '../definition/config.js';
import { registrations } from '../loading/registrations.js';
import type { ElementClass } from './construct.js';
import { isRepeat, readsTheSame } from './same-definition.js';
import { heritageOf, heritages, inheritedDefinition } from './subclasses.js';
import { Tag, type TagListener } from './tag.js';
import { TakenTag } from './taken-tag.js';

/** The native tags that the registry runs. */
export const tags = /* @__PURE__ */ new Map<string, Tag>();

/** Whether the browser takes `name` for a custom element. Others work only inside bound markup. */
export function isNativeName(name: string): boolean {
  return (
    /^[a-z][-.\d_a-z\xb7-\uffff]*$/.test(name) &&
    name.includes('-') &&
    !/^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/.test(name)
  );
}

/** The shipped tags that it has ever taken. */
const takenTags = /* @__PURE__ */ new Map<string, TakenTag>();

/** The classes that were registered, where `registrations` has the definition that they inherit. */
const subclasses = /* @__PURE__ */ new Map<string, ElementClass>();

function asGiven(name: string): unknown {
  return subclasses.get(name) ?? registrations.get(name);
}

/** Whether `config` is what is registered as `name`, from a library that has been loaded a second time. */
export function isLoadedAgain(name: string, config: object): boolean {
  // A definition with nothing in it has nothing to be recognised by.
  const isBlank = typeof config !== 'function' && !Object.values(config).some(Boolean);
  return !isBlank && readsTheSame(asGiven(name), config);
}

/** The class of the tag `name`, if that is neither a registry's nor a shipped one, whose place can be taken. */
function fixedClassOf(name: string): ElementClass | undefined {
  const existing = globalThis.customElements?.get(name);
  if (!existing || tags.has(name) || seatOf(existing)?.tag === name || registeredAt(existing))
    return undefined;
  return existing;
}

/** Throws if `name` is a tag that no registry can run. */
export function checkAvailable(name: string): void {
  if (fixedClassOf(name))
    throw componentError(name, `<${name}> is already defined by other code; choose another name.`);
}

/** Whether `name` has a definition, as from another version of a library. That stays, with a warning if it differs. */
export function keepsFirstDefinition(name: string, config: object): boolean {
  const fixed = fixedClassOf(name);
  const first = registrations.has(name) ? asGiven(name) : fixed && isKnockonClass(fixed) && fixed;
  if (first && !isRepeat(first, config)) warnOfTakenTag(name);
  return !!first;
}

/** Starts the component on an element of a subclass that the page has given to `customElements.define`. */
function followDerived(element: HTMLElement, listener: TagListener): void {
  const name = element.localName;
  const subclass = element.constructor as ElementClass;
  if (customElements.get(name) !== subclass) return;
  if (!tags.has(name)) {
    const config = inheritedDefinition(name, subclass);
    if (!config) return;
    registrations.set(name, config);
    tags.set(name, new Tag(name, { observedAttributes: [], formAssociated: true }, listener));
  }
  (element as ReactiveElement).addController({
    hostConnected: () => listener.connected(element),
    hostDisconnected: () => listener.disconnected(element),
  });
}

/** Leaves a tag to the copy of Knockon that has it, or takes it from the shipped element. */
function implementDefined(
  name: string,
  existing: ElementClass,
  implementation: ElementClass | undefined,
  formAssociated: boolean,
  listener: TagListener,
): void {
  const theirs = registeredAt(existing);
  const seat = seatOf(existing);
  if (theirs || !seat) {
    if (!isRepeat(theirs, asGiven(name))) warnOfTakenTag(name);
    return;
  }
  const tag = takenTags.get(name) ?? new TakenTag(name, existing, seat, listener);
  takenTags.set(name, tag);
  tag.take(implementation, formAssociated, () => asGiven(name));
  tags.set(name, tag);
}

/** Makes `name`, which has just been registered, a native tag whose elements are instances of `implementation`. */
export function implementTag(
  name: string,
  implementation: ElementClass | undefined,
  wantsForm: boolean,
  listener: TagListener,
): void {
  const inherited = implementation && inheritedDefinition(name, implementation);
  subclasses.delete(name);
  if (inherited) {
    subclasses.set(name, implementation);
    registrations.set(name, inherited);
  }
  const registered = registrations.get(name);
  const heritage = { name, config: isElementClass(registered) ? undefined : registered };
  const formAssociated = wantsForm || !!implementation?.formAssociated;
  const existing = customElements.get(name);
  const known = tags.get(name);
  if (known) {
    const earlier = heritageOf(existing);
    if (earlier?.name === name) earlier.config = heritage.config;
    known.implement(implementation);
  } else if (existing) implementDefined(name, existing, implementation, formAssociated, listener);
  else {
    const observedAttributes = implementation?.observedAttributes ?? [];
    const tag = new Tag(name, { observedAttributes, formAssociated }, listener);
    const given = (): unknown => registrations.has(name) && asGiven(name);
    heritages.set(given, heritage);
    tags.set(name, tag);
    tag.implement(implementation);
    tag.define(given, (element) => followDerived(element, listener));
  }
}

/** Leaves the tag of a component that has been unregistered empty, or gives it back to the shipped element. */
export function releaseTag(name: string): void {
  const tag = tags.get(name);
  tag?.implement(undefined);
  if (!(tag instanceof TakenTag)) return;
  tag.release();
  tags.delete(name);
}
