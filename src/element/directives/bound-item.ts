import { noChange, type ChildPart } from 'lit';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { BindItem, BoundItem } from '../../model/item-binding.js';
import { detached } from '../../signals/context.js';
import { later } from '../../signals/errors.js';

type Args = [bind: BindItem, item: unknown, index: number | undefined];

class BoundItemDirective extends AsyncDirective {
  #args?: Args;
  #host?: Node;
  #view?: BoundItem;

  render(..._args: Args): unknown {
    return noChange;
  }

  override update(part: ChildPart, args: Args): unknown {
    const [bind, item, index] = args;
    const isSame = bind === this.#args?.[0] && item === this.#args[1];
    this.#args = args;
    this.#host = part.options?.host as Node | undefined;
    return detached(() => {
      if (isSame && this.#view?.follow(index)) return noChange;
      this.#view?.release()();
      this.#view = undefined;
      // Nothing would end the bindings of a part that is disconnected already.
      return this.isConnected ? this.#stamp(args) : undefined;
    });
  }

  protected override disconnected(): void {
    // The nodes are noted now, because Lit may be about to take them apart. A move within the task loses nothing.
    const view = this.#view;
    const clean = view?.release();
    later(() => {
      if (this.isConnected || view !== this.#view) return;
      this.#view = undefined;
      clean?.();
    });
  }

  protected override reconnected(): void {
    const args = this.#args;
    if (!this.#view && args) this.setValue(detached(() => this.#stamp(args)));
  }

  #stamp([bind, item, index]: Args): DocumentFragment {
    this.#view = bind(item, index, this.#host);
    return this.#view.fragment;
  }
}

/** Shows an item's bound markup in a part of a Lit template, for as long as that part is connected. */
export const boundItem = /* @__PURE__ */ directive(BoundItemDirective);
