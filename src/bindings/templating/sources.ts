import { excerpt } from '../../signals/excerpt.js';
import { removeNode } from '../dom/disposal.js';
import { authoredById } from '../dom/inserted.js';
import { inertDocument, templateNodesOf } from '../dom/markup.js';
import { domData, peekState } from '../dom/node-state.js';
import { firstChild } from '../dom/virtual-elements.js';
import { Template } from './template.js';

/** The `domData` key of a node's own template: a `Template`, or an element that holds the markup. */
export const KEPT = /* @__PURE__ */ Symbol();

interface Parsed {
  template?: Template;
  observer: MutationObserver;
  /** The value of a `<textarea>`, which changes without a mutation. */
  value?: unknown;
}

const parsedElements = /* @__PURE__ */ new WeakMap<Element, Parsed>();
const parsedLists = /* @__PURE__ */ new WeakMap<Node, { nodes: Node[]; template: Template }>();
/** The anonymous templates that have been checked and are not empty. */
const withContent = /* @__PURE__ */ new WeakSet<Template>();

/** The element with this id: in the shadow roots around `origin`, from the inside out, or in its document. */
function findTemplate(id: string, origin: Node): Element {
  let found: Element | undefined;
  for (let node: Node | undefined = origin; node && !found;) {
    const root = node.getRootNode() as Partial<ShadowRoot>;
    found = authoredById(root, id);
    node = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? root.host : undefined;
  }
  found ??= authoredById(origin.ownerDocument ?? document, id) ?? authoredById(document, id);
  if (!found) throw new Error(`Cannot find template with ID ${excerpt(id)}`);
  return found;
}

/** The node that a template's name stands for. */
export function sourceNode(name: unknown, origin: Node): Node {
  if (typeof name === 'string') return findTemplate(name, origin);
  const type = (name as Partial<Node> | null | undefined)?.nodeType;
  if (type !== Node.ELEMENT_NODE && type !== Node.COMMENT_NODE) {
    throw new Error(`Unknown template type: ${name}`);
  }
  return name as Node;
}

function watchMarkup(element: Element): Parsed {
  const parsed: Parsed = {
    observer: new MutationObserver(() => {
      parsed.template = undefined;
    }),
  };
  const markup = element.localName === 'template' ? (element as HTMLTemplateElement).content : element;
  parsed.observer.observe(markup, { subtree: true, childList: true, characterData: true, attributes: true });
  parsedElements.set(element, parsed);
  return parsed;
}

/** The template of `node`. It is parsed again only when its markup has changed. */
export function templateOf(node: Node): Template {
  const source = domData.get<Template | Element>(node, KEPT) ?? (node as Element);
  if (source instanceof Template) return source;
  const parsed = parsedElements.get(source) ?? watchMarkup(source);
  const value = source.localName === 'textarea' && (source as HTMLTextAreaElement).value;
  if (parsed.observer.takeRecords().length || value !== parsed.value) parsed.template = undefined;
  parsed.value = value;
  parsed.template ??= new Template(templateNodesOf(source));
  return parsed.template;
}

function isStore(parent: Node): boolean {
  return parent.nodeType === Node.DOCUMENT_FRAGMENT_NODE && !!peekState(parent)?.keepsContent;
}

/** Takes `given` out of their parent, as a template that all who pass the same nodes share. */
export function templateFromNodes(given: ArrayLike<Node>): Template {
  const nodes = Array.from(given);
  const known = parsedLists.get(nodes[0]);
  if (known?.nodes.length === nodes.length && known.nodes.every((node, index) => node === nodes[index])) {
    return known.template;
  }
  const template = new Template(nodes);
  if (nodes.length) parsedLists.set(nodes[0], { nodes, template });
  // A component's children stay together out of the document, for the framework that may have rendered them.
  for (const node of nodes) if (!node.parentNode || !isStore(node.parentNode)) removeNode(node);
  return template;
}

/** An inert element that holds a copy of `template`. */
export function holderOf(template: Template): Element {
  const holder = inertDocument().createElement('div');
  template.stamp(holder, null);
  return holder;
}

/** The content of an element or a block, as its template. */
export function anonymousTemplate(container: Node): Template {
  const { template, inPlace } = Template.of(container);
  if (!withContent.has(template)) {
    if (!(inPlace ? firstChild(container) : holderOf(template).firstChild)) {
      throw new Error('Anonymous template defined, but no template content was provided');
    }
    withContent.add(template);
  }
  return template;
}
