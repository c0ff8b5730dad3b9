import { AsyncDirective } from 'lit/async-directive.js';
import { isObservable } from '../../signals/checks.js';
import { VALUE } from '../../signals/source.js';
import { Tracker } from '../../signals/tracker.js';
import type { Subscription } from '../../signals/types.js';
import { untracked } from '../cell.js';

/** A directive that follows an observable, or a function of observables, while its part is connected. */
export abstract class FollowingDirective extends AsyncDirective {
  #source?: unknown;
  #tracker?: Tracker;
  #subscription?: Subscription;

  /** Called with each later value. */
  protected abstract changed(value: unknown): void;

  /** Starts to follow `source` and returns its value. What is not a function is its own value. */
  protected follow(source: unknown): unknown {
    if (source !== this.#source && this.#subscription) this.#stop();
    this.#source = source;
    if (typeof source !== 'function') {
      this.#stop();
      return source;
    }
    if (!this.isConnected) return untracked(source as () => unknown);
    if (isObservable(source) && !(VALUE in source)) {
      // Knockout's observables, and those of another copy, are not in our graph.
      if (this.#tracker) this.#stop();
      this.#subscription ??= untracked(() => source.subscribe(() => this.#catchUp()));
      return source.peek();
    }
    return (this.#tracker ??= new Tracker(() => this.#catchUp())).observe(source as () => unknown);
  }

  protected override disconnected(): void {
    this.#stop();
  }

  protected override reconnected(): void {
    this.#catchUp();
  }

  #stop(): void {
    this.#tracker?.dispose();
    this.#subscription?.dispose();
    this.#tracker = this.#subscription = undefined;
  }

  #catchUp(): void {
    const value = this.follow(this.#source);
    untracked(() => this.changed(value));
  }
}
