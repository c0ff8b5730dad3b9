import { current } from '../../signals/context.js';
import { Effect } from '../../signals/effect.js';
import { defer } from '../../signals/extenders/deferred.js';
import { EVALUATED } from '../../signals/flags.js';
import { options } from '../../signals/options.js';
import { blameContext } from '../core/fault-messages.js';
import { collectFaults } from '../core/faults.js';
import { ownByNode, peekState } from '../dom/node-state.js';

/** The effect whose run is binding content at the moment, and so may also remove that content. */
let enclosing: Effect | undefined;

/** Whether `node` is out of the document, and not inside a component that may yet come back. */
export function isAbandoned(node: Node): boolean {
  if (node.isConnected) return false;
  for (let outer: Node | undefined = node; outer; outer = outer.parentNode ?? (outer as ShadowRoot).host) {
    if (peekState(outer)?.keepsContent) return false;
    // Only a shadow root leads on to its host. An `<a>` element has a `host` too, which is text.
    if (!outer.parentNode && outer.nodeType !== Node.DOCUMENT_FRAGMENT_NODE) break;
  }
  return true;
}

class NodeEffect extends Effect {
  declare private readonly node: Node;
  declare private readonly work: () => void;
  /** Markup that has never been in the document has not been removed from it. */
  declare private wasConnected: boolean;

  constructor(node: Node, work: () => void) {
    super(work, enclosing);
    this.node = node;
    this.work = work;
    this.wasConnected = false;
  }

  /** A computed that the binding reads fails while it is checked, before the binding runs. */
  override notified(): void {
    try {
      super.notified();
    } catch (error) {
      throw blameContext(peekState(this.node)?.context, error);
    }
  }

  protected override invoke(): void {
    if (!this.wasConnected) this.wasConnected = this.node.isConnected;
    else if (isAbandoned(this.node)) {
      this.dispose();
      return;
    }
    const outer = enclosing;
    enclosing = current.observer as Effect;
    // As in Knockout, what a handler creates is the handler's to dispose.
    current.owner = undefined;
    try {
      if (this.flags & EVALUATED) collectFaults(this.work);
      else this.work.call(undefined);
    } catch (error) {
      // The first run has a caller, which puts the component's name on the error.
      throw this.flags & EVALUATED ? blameContext(peekState(this.node)?.context, error) : error;
    } finally {
      enclosing = outer;
    }
  }
}

/** Runs `work` now, and again when an observable that it read changes, until `node` is cleaned or abandoned. */
export function nodeEffect(node: Node, work: () => void): Effect {
  const effect = new NodeEffect(node, work);
  if (options.deferUpdates) defer(effect);
  try {
    effect.update();
  } finally {
    if (effect.deps) ownByNode(node, effect);
  }
  return effect;
}
