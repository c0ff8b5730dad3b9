// A tag may be defined while the page is still arriving, by a script in the head or on a page that is streamed. The parser
// then connects each element before it has read the element's `<template shadowrootmode>`, and refuses that template if
// the element has made a shadow root of its own by then.
import { LitElement } from 'lit';
import { DEFERRED, dropInertRoot } from '../../src/element/hydration/server-root.js';
import { isBeingParsed, waitWhile } from '../../src/element/hydration/waiting.js';
import { seatOf } from '../../src/element/tag-protocol.js';

const mayGetRoot = (element: Element): boolean => isBeingParsed(element) && !element.hasChildNodes();

/** Whether it is the prototype of a shipped class, `FormControl`, `KnockonElement` or `LitElement`. */
function isLibrary(prototype: object): boolean {
  const members = ['setModelError', 'toggleState'];
  return (
    prototype === LitElement.prototype ||
    !!seatOf(prototype.constructor) ||
    members.some((name) => Object.hasOwn(prototype, name))
  );
}

/** An author's own `connectedCallback` may count on having the root, unless the tag says that it is deferred. */
function canWait(element: Element): boolean {
  if (element.hasAttribute(DEFERRED)) return true;
  let prototype = Object.getPrototypeOf(element) as object;
  while (!isLibrary(prototype) && !Object.hasOwn(prototype, 'connectedCallback'))
    prototype = Object.getPrototypeOf(prototype) as object;
  return isLibrary(prototype);
}

/** Makes such an element wait for the parser. One that cannot renders afresh, and the refused template is removed. */
export function waitForParser(): void {
  const { connectedCallback } = LitElement.prototype;

  LitElement.prototype.connectedCallback = function (): void {
    const isEarly =
      !this.renderRoot && !this.shadowRoot && !this.ownerDocument.currentScript && mayGetRoot(this);
    const waits = isEarly && canWait(this);
    if (!waits) connectedCallback.call(this);
    if (!isEarly) return;
    void waitWhile(this, mayGetRoot).then(() => {
      dropInertRoot(this);
      if (waits && this.isConnected) connectedCallback.call(this);
    });
  };
}
