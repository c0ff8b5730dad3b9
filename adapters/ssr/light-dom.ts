// What an element on a server can read of the markup around it and inside it. Lit's stand-in for an element has only
// its attributes.
import { compile, is, selectAll, selectOne, type Options } from 'css-select';

export class LightText {
  readonly nodeType = 3;
  parentElement: LightElement | null = null;

  constructor(readonly textContent: string) {}
}

export type LightNode = LightElement | LightText;

const isElement = (node: LightNode): node is LightElement => node instanceof LightElement;

/** A tag in markup, with the part of `Element` that only reads. */
export class LightElement {
  readonly nodeType = 1;
  readonly childNodes: LightNode[] = [];
  parentElement: LightElement | null = null;

  constructor(
    readonly localName: string,
    public attributes: readonly { name: string; value: string }[] = [],
  ) {}

  append(...nodes: LightNode[]): void {
    for (const node of nodes) {
      node.parentElement = this;
      this.childNodes.push(node);
    }
  }

  get tagName(): string {
    return this.localName.toUpperCase();
  }

  get children(): LightElement[] {
    return this.childNodes.filter(isElement);
  }

  get childElementCount(): number {
    return this.children.length;
  }

  get firstElementChild(): LightElement | null {
    return this.children[0] ?? null;
  }

  get textContent(): string {
    return descendants(this.childNodes)
      .map((node) => (isElement(node) ? '' : node.textContent))
      .join('');
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  get slot(): string {
    return this.getAttribute('slot') ?? '';
  }

  getAttribute(name: string): string | null {
    return this.attributes.find((attribute) => attribute.name === name)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  hasChildNodes(): boolean {
    return this.childNodes.length > 0;
  }

  matches(selector: string): boolean {
    return is(this, selector, optionsFor(this));
  }

  closest(selector: string): LightElement | null {
    return closest(this, compile(selector, optionsFor(this)));
  }

  querySelector(selector: string): LightElement | null {
    return selectOne(selector, this.childNodes, optionsFor(this));
  }

  querySelectorAll(selector: string): LightElement[] {
    return selectAll(selector, this.childNodes, optionsFor(this));
  }
}

function closest(start: LightElement, test: (element: LightElement) => boolean): LightElement | null {
  let element: LightElement | null = start;
  while (element && !test(element)) element = element.parentElement;
  return element;
}

/** `nodes` and all that is in them, in tree order. A page may be nested deeper than calls can be. */
function descendants(nodes: LightNode[]): LightNode[] {
  const found = [];
  const rest = [...nodes].reverse();
  for (let node = rest.pop(); node; node = rest.pop()) {
    found.push(node);
    if (isElement(node)) for (const child of [...node.childNodes].reverse()) rest.push(child);
  }
  return found;
}

function findAll(test: (element: LightElement) => boolean, nodes: LightNode[]): LightElement[] {
  return descendants(nodes).filter(isElement).filter(test);
}

const adapter: Options<LightNode, LightElement>['adapter'] = {
  isTag: isElement,
  getName: (element) => element.localName,
  getText: (node) => node.textContent,
  getAttributeValue: (element, name) => element.getAttribute(name) ?? undefined,
  hasAttrib: (element, name) => element.hasAttribute(name),
  getParent: (element) => element.parentElement,
  getChildren: (node) => (isElement(node) ? node.childNodes : []),
  getSiblings: (node) => node.parentElement?.childNodes ?? [node],
  removeSubsets: (nodes) => nodes,
  findAll,
  findOne: (test, nodes) => findAll(test, nodes)[0] ?? null,
  existsOne: (test, nodes) => findAll(test, nodes).length > 0,
};

function optionsFor(scope: LightElement): Options<LightNode, LightElement> {
  return { adapter, context: scope, relativeSelector: false };
}
