import type { RenderOptions } from 'lit';
import { AsyncDirective, type PartInfo } from 'lit/async-directive.js';
import { isObservable } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import type { Owner } from '../../signals/scope.js';
import { VALUE } from '../../signals/source.js';
import { Tracker } from '../../signals/tracker.js';
import type { Subscription } from '../../signals/types.js';

/** Whoever renders a template may ask for its name on the errors of updates that it takes no part in. */
export type NamedRenderOptions = RenderOptions & Pick<Owner, 'blame'>;

/** A directive that follows an observable, or a function of observables, while its part is connected. */
export abstract class FollowingDirective extends AsyncDirective {
  #source?: unknown;
  #tracker?: Tracker;
  #subscription?: Subscription;
  readonly #blame: Owner['blame'];

  constructor(part: PartInfo & { options?: NamedRenderOptions }) {
    super(part);
    this.#blame = part.options?.blame;
  }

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
    if (!this.isConnected) return detached(source as () => unknown);
    if (isObservable(source) && !(VALUE in source)) {
      // Knockout's observables, and those of another copy, are not in our graph.
      if (this.#tracker) this.#stop();
      this.#subscription ??= detached(() => source.subscribe(() => this.#catchUp()));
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
    try {
      const value = this.follow(this.#source);
      detached(() => this.changed(value));
    } catch (error) {
      throw this.#blame?.(error) ?? error;
    }
  }
}
