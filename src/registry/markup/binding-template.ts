import { noChange, type ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { binding, contextFor } from '../../bindings/apply-bindings.js';
import { childContext, toContext, type BindingContext } from '../../bindings/core/context.js';
import { cleanNode } from '../../bindings/dom/disposal.js';
import { parseTemplate } from '../../bindings/dom/markup.js';
import { Template } from '../../bindings/templating/template.js';
import { later, throwLater } from '../../signals/errors.js';
import { observable } from '../../signals/observable.js';

type Args = [template: Template, item: unknown, index: number | undefined, parent: unknown];

/** Bound markup in a part of a Lit template, for as long as that part is connected. */
class BoundMarkup extends AsyncDirective {
  readonly #index = observable<number | undefined>();
  #args?: Args;
  #host?: Node;
  /** Two comments around the markup, whose top-level nodes may come and go. */
  #range?: [Node, Node];

  render(..._args: Args): unknown {
    return noChange;
  }

  override update(part: ChildPart, args: Args): unknown {
    const [template, item, index] = args;
    const isSame = this.#range && template === this.#args?.[0] && item === this.#args[1];
    this.#args = args;
    this.#host = part.options?.host as Node | undefined;
    this.#index(index);
    if (isSame) return noChange;
    this.#nodes().forEach(cleanNode);
    return this.#stamp(args);
  }

  protected override disconnected(): void {
    // Noted now, because Lit may be about to take the nodes apart. A move within the task loses nothing.
    const nodes = this.#nodes();
    const range = this.#range;
    later(() => {
      if (this.isConnected || range !== this.#range) return;
      this.#range = undefined;
      nodes.forEach(cleanNode);
    });
  }

  protected override reconnected(): void {
    if (!this.#range && this.#args) this.setValue(this.#stamp(this.#args));
  }

  #nodes(): Node[] {
    const nodes: Node[] = [];
    const [start, end] = this.#range ?? [];
    for (let node = start?.nextSibling; node && node !== end; node = node.nextSibling) nodes.push(node);
    return nodes;
  }

  #stamp([template, item, index, parent]: Args): DocumentFragment {
    const fragment = new DocumentFragment();
    this.#range = [new Comment(), new Comment()];
    const [start, end] = this.#range;
    fragment.append(start, end);
    const outer = parent === undefined ? contextFor(this.#host) : toContext(parent);
    const extend = (context: BindingContext): void => {
      if (typeof index === 'number') context.$index = this.#index as BindingContext['$index'];
    };
    try {
      binding(() =>
        template.render(fragment, end, outer ? childContext(outer, item, extend) : toContext(item, extend)),
      );
    } catch (error) {
      // The rest of the markup is bound, and throwing from here would keep the other rows from rendering.
      throwLater(error);
    }
    return fragment;
  }
}

const boundMarkup = /* @__PURE__ */ directive(BoundMarkup);

/**
 * Turns `data-bind` markup into a function for `renderItem`, a table cell or any Lit template. The item is
 * `$data`. `$parent` is `parent` if that is given, and otherwise what the rendering element is bound to.
 */
export function bindingTemplate(
  markup: string,
  parent?: unknown,
): (item: unknown, index?: number) => unknown {
  if (typeof markup !== 'string') throw new TypeError('bindingTemplate: expected a string of markup.');
  let template: Template | undefined;
  return (item, index) => {
    template ??= new Template(parseTemplate(markup).childNodes);
    return boundMarkup(template, item, index, parent);
  };
}
