import { ComputedNode, type ComputedDefinition } from './computed-node.js';
import { current } from './context.js';
import { equalPrimitives } from './extenders/notify.js';
import { ASLEEP, EVALUATED, LIMITED, STALE } from './flags.js';
import { enterWrite, leaveWrite, mayNotify, throwCycleOnce } from './nested-writes.js';
import { deferIfAsked } from './observable.js';
import { dependenciesOf } from './observer.js';
import { own } from './scope.js';
import { NODE, VALUE, type Handle } from './source.js';
import { subscribableMethods, type Methods } from './subscribable.js';
import type { Computed, ComputedOptions, WritableComputed, WritableComputedOptions } from './types.js';

interface Self extends Handle {
  [NODE]: ComputedNode;
}

export const computedMethods = {
  __proto__: subscribableMethods,
  equalityComparer: equalPrimitives,

  peek(this: Self, evaluate?: boolean): unknown {
    const node = this[NODE];
    // A peek does not run a rate-limited or deferred computed early, if it is awake and has a value.
    if (evaluate || (node.flags & (LIMITED | EVALUATED | ASLEEP)) !== (LIMITED | EVALUATED)) node.update();
    return this[VALUE];
  },

  dispose(this: Self): void {
    this[NODE].dispose();
  },

  isActive(this: Self): boolean {
    return !!(this[NODE].flags & STALE || this[NODE].deps);
  },

  getDependencies(this: Self): unknown[] {
    return dependenciesOf(this[NODE]);
  },

  getDependenciesCount(this: Self): number {
    return dependenciesOf(this[NODE]).length;
  },

  beforeSubscriptionAdd(this: Self, event: string): void {
    const node = this[NODE];
    // A subscriber hears of what happens from now on, so what is already due has to happen first.
    if (!(node.flags & ASLEEP) && (event === 'change' || event === 'beforeChange')) node.update();
    // This is asked afresh, because that run may have taken its last observer away.
    if (node.flags & ASLEEP && event === 'change') {
      try {
        node.wake();
      } catch (error) {
        node.unwatched();
        throw error;
      }
    }
  },

  get hasWriteFunction(): boolean {
    return !!(this as Partial<Self>)[NODE]?.definition.write;
  },
};

type Evaluator = (() => unknown) | Partial<ComputedDefinition>;

function createComputed(source: Evaluator, owner?: unknown, given?: Partial<ComputedDefinition>): Self {
  const settings = typeof source === 'function' ? given : source;
  const read = typeof source === 'function' ? source : settings?.read;
  if (typeof read !== 'function')
    throw new TypeError('Pass a function that returns the value of the ko.computed');

  const created = function computed(this: unknown, ...values: unknown[]): unknown {
    const self = computed as unknown as Self;
    if (!values.length) {
      self[NODE].read();
      return self[VALUE];
    }
    const { write, owner } = self[NODE].definition;
    if (!write)
      throw new Error(
        "Cannot write a value to a ko.computed unless you specify a 'write' option. If you wish to read the current value, don't pass any parameters.",
      );
    const level = enterWrite(self);
    try {
      if (mayNotify()) write.apply(owner, values);
      else throwCycleOnce();
    } finally {
      leaveWrite(level);
    }
    return this;
  } as unknown as Self;
  Object.setPrototypeOf(created, computedMethods);
  created[VALUE] = undefined;
  const node = own(
    new ComputedNode(created, {
      read,
      write: settings?.write,
      owner: owner ?? settings?.owner,
      pure: given?.pure ?? settings?.pure,
      disposeWhen: settings?.disposeWhen,
    }),
  );
  created[NODE] = node;
  deferIfAsked(created);
  if (node.definition.pure || settings?.deferEvaluation) return created;
  if (current.postponed) current.postponed.push(node);
  else node.update();
  return created;
}

export interface CreateComputed {
  <T, This = undefined, Written = T>(
    options: WritableComputedOptions<T, This, Written>,
    owner?: This,
  ): WritableComputed<T, Written>;
  <T, This = undefined>(read: ((this: This) => T) | ComputedOptions<T, This>, owner?: This): Computed<T>;
}

export interface ComputedFactory extends CreateComputed {
  <T, This = undefined, Written = T>(
    read: (this: This) => T,
    owner: This,
    options: Omit<WritableComputedOptions<T, This, Written>, 'read'>,
  ): WritableComputed<T, Written>;
  <T, This = undefined>(
    read: (this: This) => T,
    owner: This,
    options: Omit<ComputedOptions<T, This>, 'read'>,
  ): Computed<T>;
  /** The prototype of every computed. */
  fn: Methods<Computed>;
}

/** A value derived from observables. It is evaluated at once, and again whenever one of them changes. */
export const computed = /* @__PURE__ */ Object.assign(createComputed, {
  fn: computedMethods,
}) as unknown as ComputedFactory;

const PURE_OPTIONS = { pure: true };

/** A computed that sleeps while nothing observes it: it then holds no subscriptions and needs no disposal. */
export const pureComputed = function (source: Evaluator, owner?: unknown): Self {
  return createComputed(source, owner, PURE_OPTIONS);
} as unknown as CreateComputed;
