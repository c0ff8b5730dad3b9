import { current } from './context.js';
import { defer } from './extenders/deferred.js';
import { BUSY, DISPOSED, EVALUATED, STALE, WATCHING } from './flags.js';
import { Reaction } from './observer.js';
import { options } from './options.js';
import { disposerOf, own, release, type Disposable, type Disposer, type Owner } from './scope.js';

/** Runs a function again whenever something that it read changes. It first runs on `update()`. */
export class Effect extends Reaction implements Owner {
  declare owned: Disposable[] | undefined;
  declare callback: () => unknown;
  /** The effect that may dispose this one, and so has to run before it. */
  declare private readonly parent: Effect | undefined;

  constructor(callback: () => unknown, parent?: Effect) {
    super(WATCHING | STALE);
    this.owned = undefined;
    this.callback = callback;
    this.parent = parent;
  }

  /** Makes the first run. If that fails it ends the effect, because the caller never gets a disposer. */
  start(): void {
    try {
      this.update();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Runs the ancestors that are due, outermost first. */
  private updateParent(): void {
    const { parent } = this;
    parent?.updateParent();
    if (parent && !(parent.flags & BUSY)) parent.update();
  }

  override notified(): void {
    try {
      if (!this.request) this.updateParent();
    } finally {
      super.notified();
    }
  }

  protected override run(): void {
    this.flags &= ~STALE;
    if (this.request) this.updateParent();
    if (this.flags & DISPOSED) return;
    try {
      this.observe(this.invoke, this, this);
    } finally {
      this.flags |= EVALUATED;
      if (this.flags & DISPOSED) release(this);
    }
  }

  /** The part of a run during which its own writes, those of its clean-up included, do not call for another. */
  protected invoke(): void {
    try {
      release(this);
    } finally {
      // The callback runs even if a clean-up has thrown. Otherwise the effect would be left with no dependencies.
      const cleanup = this.flags & DISPOSED ? undefined : this.callback();
      if (typeof cleanup === 'function') own({ dispose: cleanup as () => void });
    }
  }

  override dispose(): void {
    super.dispose();
    release(this);
  }
}

/**
 * Runs `callback` now, and again whenever something that it read changes. Before each further run and when
 * the effect is disposed, the function that it returned is called and all that it created is disposed.
 */
export function effect(callback: () => unknown): Disposer {
  const { owner } = current;
  const node = own(new Effect(callback, owner instanceof Effect ? owner : undefined));
  if (options.deferUpdates) defer(node);
  node.start();
  return disposerOf(node);
}
