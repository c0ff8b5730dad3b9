import { isComputed } from '../../signals/checks.js';
import { current } from '../../signals/context.js';
import { EVALUATED, PENDING, RUNNING } from '../../signals/flags.js';
import { dependenciesOf, Observer } from '../../signals/observer.js';

interface FrameOptions {
  /** Called at `end` with each subscribable that was read, and a number that stands for it. */
  callback?(subscribable: unknown, id: number): void;
  callbackTarget?: unknown;
  computed?: unknown;
  isInitial?: boolean;
}

/** Collects what is read between `begin` and `end`. */
class Frame extends Observer {
  constructor(readonly options: FrameOptions) {
    super(PENDING | RUNNING | (options.isInitial ? 0 : EVALUATED));
  }

  override changed(): void {
    this.acknowledge();
  }
}

const outerObservers: (Observer | undefined)[] = [];
const ids = new WeakMap<object, number>();
let idCount = 0;

function idOf(subscribable: object): number {
  if (!ids.has(subscribable)) {
    idCount++;
    ids.set(subscribable, idCount);
  }
  return ids.get(subscribable) as number;
}

/** The members of `computedContext` that open and close a stretch of code whose reads are collected or ignored. */
export const frames = {
  begin(options?: FrameOptions): void {
    outerObservers.push(current.observer);
    current.observer = options ? new Frame(options) : undefined;
  },

  end(): void {
    if (!outerObservers.length) return;
    const frame = current.observer;
    current.observer = outerObservers.pop();
    if (!(frame instanceof Frame)) return;
    const { callback, callbackTarget } = frame.options;
    try {
      for (const each of dependenciesOf(frame)) callback?.call(callbackTarget, each, idOf(each));
    } finally {
      frame.dispose();
    }
  },

  /** The computed that is running. */
  computed(): unknown {
    const { observer } = current;
    if (observer instanceof Frame) return observer.options.computed;
    return isComputed(observer?.handle) ? observer?.handle : undefined;
  },
};
