import { componentError } from '../../bindings/core/fault-messages.js';
import { Tag, type TagListener } from './tag.js';

/** The native tags that the registry has defined. */
export const tags = /* @__PURE__ */ new Map<string, Tag>();

/** Whether the browser takes `name` for a custom element. Others work only inside bound markup. */
export function isNativeName(name: string): boolean {
  return (
    /^[a-z][-.\d_a-z\xb7-\uffff]*$/.test(name) &&
    name.includes('-') &&
    !/^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/.test(name)
  );
}

/** Throws if `name` is a tag that other code has defined. */
export function checkAvailable(name: string): void {
  if (tags.has(name) || !globalThis.customElements?.get(name)) return;
  throw componentError(name, `<${name}> is already defined by other code; choose another name.`);
}

/** Makes `name` a native tag, if it can be one, whose elements are instances of `implementation`. */
export function implementTag(
  name: string,
  implementation: CustomElementConstructor | undefined,
  formAssociated: boolean,
  listener: TagListener,
): void {
  const known = tags.get(name);
  if (known) {
    known.implement(implementation);
    return;
  }
  const tag = new Tag(name, implementation, formAssociated, listener);
  tags.set(name, tag);
  tag.define();
}
