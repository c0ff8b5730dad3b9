// Lit's `hydrate` trusts that the page shows the values that it is given, and never writes them. But a browser may have
// another language, time zone or clock than the server had. So each text and attribute is checked here.
import { nothing, type AttributePart, type ChildPart, type Part } from 'lit';
import {
  getCommittedValue,
  getDirectiveClass,
  isPrimitive,
  setCommittedValue,
} from 'lit/directive-helpers.js';
import { PartType, type DirectiveClass } from 'lit/directive.js';
import { live } from 'lit/directives/live.js';

function nodesOf({ startNode, endNode }: ChildPart): ChildNode[] {
  const nodes = [];
  for (let node = startNode?.nextSibling; node && node !== endNode; node = node.nextSibling) nodes.push(node);
  return nodes;
}

function showOnly(part: ChildPart, wanted?: Node | string): void {
  const nodes = nodesOf(part);
  if (nodes.length === 1 && nodes[0] === wanted) return;
  for (const node of nodes) node.remove();
  if (wanted) (part.startNode as Comment).after(wanted);
}

function correctText(part: ChildPart, value: unknown): void {
  const text = value === nothing ? '' : String(value ?? '');
  const [first, second] = nodesOf(part);
  if (first?.nodeType === Node.TEXT_NODE && !second) {
    if (first.nodeValue !== text) first.nodeValue = text;
    return;
  }
  showOnly(part, text);
  if (!text) setCommittedValue(part, nothing);
}

function correctChild(part: ChildPart): void {
  const value = getCommittedValue(part);
  if (isPrimitive(value)) correctText(part, value);
  else if (Array.isArray(value)) {
    if (value.length === 0) showOnly(part);
    // Lit has taken the parts of a template for the items, if there were as many.
    else if (part.startNode?.nodeValue !== 'lit-part')
      throw new Error('Found a template in place of a list.');
    value.forEach(correct);
  } else if ('nodeType' in (value as object)) showOnly(part, value as Node);
  // An instance of a template. The name of its list of parts differs between Lit's builds.
  else if ('parentNode' in (value as object))
    Object.values(value as object)
      .find(Array.isArray)
      ?.forEach(correct);
  else correctText(part, value);
}

/** Lit's helper serves every kind of part, but is declared for one. */
const committedTo = getCommittedValue as (part: Part) => unknown;

/** The text that the attribute should have, or null for no attribute. */
function textOf(part: AttributePart): string | null {
  const value = committedTo(part);
  if (part.type === PartType.BOOLEAN_ATTRIBUTE) return value && value !== nothing ? '' : null;
  const values = part.strings ? (value as unknown[]) : [value];
  if (values.includes(nothing)) return null;
  return (part.strings ?? ['', '']).reduce(
    (text, next, index) => text + String(values[index - 1] ?? '') + next,
  );
}

/** `live()` commits nothing where the attribute is right already. */
function isLeftToLive(part: AttributePart): boolean {
  const Live = getDirectiveClass(live('')) as DirectiveClass;
  return (
    committedTo(part) === nothing &&
    Object.values(part)
      .flat()
      .some((member) => member instanceof Live)
  );
}

function correctAttribute(part: AttributePart): void {
  const { element, name } = part;
  const text = textOf(part);
  if (element.getAttribute(name) === text || isLeftToLive(part)) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/** Makes the page show what `part`, and the parts inside it, have been hydrated with. */
export function correct(part: Part): void {
  if (part.type === PartType.CHILD) correctChild(part);
  else if (part.type === PartType.ATTRIBUTE || part.type === PartType.BOOLEAN_ATTRIBUTE)
    correctAttribute(part as AttributePart);
}
