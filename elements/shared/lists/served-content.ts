// A server draws an item as plain text if it has not been given the function for it, or if that takes a DOM, as a
// `<template>` child does. Hydration has to find what the server drew, so the custom content follows it.
import { noChange, type ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';

/** The text after the marker of a part that is being hydrated, if the server wrote nothing else there. */
function servedText({ startNode, endNode }: ChildPart): string | undefined {
  const next = startNode?.nextSibling;
  if (endNode || startNode?.nodeValue !== 'lit-part' || next?.nodeValue?.startsWith('lit-part'))
    return undefined;
  return next?.nodeName === '#text' ? (next as Text).data : '';
}

class ServedContent extends AsyncDirective {
  #content: unknown;

  render(content: unknown): unknown {
    return content;
  }

  override update(part: ChildPart, [content]: [unknown]): unknown {
    const text = servedText(part);
    this.#content = content;
    if (text === undefined || text === content) return content;
    queueMicrotask(() => {
      if (this.isConnected && this.#content !== noChange) this.setValue(this.#content);
    });
    return text;
  }
}

/** Wraps the custom content of an item, in a list that a server has rendered. */
export const servedContent = /* @__PURE__ */ directive(ServedContent);
