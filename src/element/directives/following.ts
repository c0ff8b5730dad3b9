import type { RenderOptions } from 'lit';
import { AsyncDirective, type PartInfo } from 'lit/async-directive.js';
import { isObservable } from '../../signals/checks.js';
import { detached } from '../../signals/context.js';
import { follow, isInGraph } from '../../signals/foreign.js';
import type { Owner } from '../../signals/scope.js';
import { Tracker } from '../../signals/tracker.js';

/** With `blame`, whoever renders a template has its name put on the errors of a directive's own later updates. */
export type NamedRenderOptions = RenderOptions & Pick<Owner, 'blame'>;

function read(source: unknown): unknown {
  if (typeof source !== 'function') return source;
  return !isInGraph(source) && isObservable(source) ? follow(source) : source();
}

/** The present value of an observable, of a function of observables, or of a plain value. */
export function readOnce(source: unknown): unknown {
  return detached(() => read(source));
}

/** A directive that follows an observable, or a function of observables, while its part is connected. */
export abstract class FollowingDirective extends AsyncDirective {
  #source?: unknown;
  #tracker?: Tracker;
  readonly #blame: Owner['blame'];

  constructor(part: PartInfo & { options?: NamedRenderOptions }) {
    super(part);
    this.#blame = part.options?.blame;
  }

  /** Called with each later value. */
  protected abstract changed(value: unknown): void;

  /** Starts to follow `source` and returns its value. What is not a function is its own value. */
  protected follow(source: unknown): unknown {
    this.#source = source;
    if (typeof source !== 'function') {
      this.#stop();
      return source;
    }
    if (!this.isConnected) return readOnce(source);
    this.#tracker ??= new Tracker(() => this.#catchUp());
    return this.#tracker.observe(() => read(source));
  }

  protected override disconnected(): void {
    this.#stop();
  }

  protected override reconnected(): void {
    this.#catchUp();
  }

  #stop(): void {
    this.#tracker?.dispose();
    this.#tracker = undefined;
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
