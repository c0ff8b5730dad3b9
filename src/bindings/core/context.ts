import { isObservable, unwrap } from '../../signals/checks.js';
import { pureComputed } from '../../signals/computed.js';
import { detached } from '../../signals/context.js';
import { defineOwn } from '../../signals/define-own.js';
import type { ReadonlyObservable } from '../../signals/types.js';
import { COMPLETION, COMPONENT_NAME, LIVE, PLACE_BELOW, ROW, SLOTS } from './context-keys.js';
import { LateParent } from './late-parent.js';

const PARENT = /* @__PURE__ */ Symbol();

/** Waits until a node's children are bound and all the content below it that comes later has come. */
export interface Completion {
  /** Notes that the node's own children are bound. */
  childrenComplete(): void;
  /** Notes that some content below the node is still to come. */
  hold(): void;
  /** Notes that such content has come, or never will. */
  release(): void;
  /** Stops holding up the content around the node. */
  dispose(): void;
}

export type ExtendContext = (context: BindingContext, parent?: BindingContext, data?: unknown) => void;

export interface ChildContextOptions {
  /** A name for the data. */
  as?: string;
  /** With `as`: adds the name, and leaves `$data` and `$parent` as they are. */
  noChildContext?: boolean;
  /** Adds variables to the new context. */
  extend?: ExtendContext;
  /** The caller depends on what the data is made from, and the context does not follow it. */
  exportDependencies?: boolean;
}

/** The variables that binding expressions see. */
export class BindingContext<Data = unknown> {
  /** The class to start each tree of contexts with, where `knockon/ko` has given one. @internal */
  declare static rootClass: typeof BindingContext | undefined;

  [variable: string]: unknown;
  /** The view model or the item. */
  declare $data: Data;
  /** `$data`, or the observable that holds it. */
  declare $rawData: Data | ReadonlyObservable<Data>;
  /** The view model of the nearest component. */
  declare $component?: unknown;
  /** The nodes that the nearest component was given. */
  declare $componentTemplateNodes?: Node[];
  /** @internal */
  declare [PARENT]: BindingContext | LateParent<BindingContext> | undefined;
  /** @internal */
  declare [LIVE]: (() => unknown) | undefined;
  /** @internal */
  declare [COMPLETION]: Completion | undefined;
  /** @internal */
  declare [COMPONENT_NAME]: string | undefined;
  /** @internal */
  declare [SLOTS]: ((slots: HTMLSlotElement[]) => void) | undefined;
  /** @internal */
  declare [ROW]: { readonly $index?: ReadonlyObservable<number> } | undefined;

  // The rest is worked out when asked for, which keeps the context of a row small.

  get $parentContext(): BindingContext | undefined {
    const parent = this[PARENT];
    return parent instanceof LateParent ? parent.resolve() : parent;
  }
  set $parentContext(parent) {
    this[PARENT] = parent;
  }

  get $parent(): unknown {
    return this.$parentContext?.$data;
  }
  set $parent(value) {
    defineOwn(this, '$parent', value);
  }

  get $parents(): unknown[] {
    const parent = this.$parentContext;
    return parent ? [this.$parent, ...parent.$parents] : [];
  }
  set $parents(value) {
    defineOwn(this, '$parents', value);
  }

  get $root(): unknown {
    const parent = this.$parentContext;
    return parent ? parent.$root : this.$data;
  }
  set $root(value) {
    defineOwn(this, '$root', value);
  }

  get $index(): ReadonlyObservable<number> | undefined {
    return this[ROW]?.$index;
  }
  set $index($index) {
    this[ROW] = { $index };
  }

  /** @internal */
  [PLACE_BELOW]?(parent: BindingContext | undefined): void;

  /** A context one level down. If `data` is an observable or a function, the context follows its value. */
  createChildContext<Child>(
    data: Child | (() => Child),
    aliasOrOptions?: string | ChildContextOptions | null,
    extendCallback?: ExtendContext,
  ): BindingContext<Child> {
    const options: ChildContextOptions =
      aliasOrOptions && typeof aliasOrOptions === 'object'
        ? aliasOrOptions
        : { as: aliasOrOptions ?? undefined, extend: extendCallback };
    const { as, extend } = options;
    const fill = (context: BindingContext): void => {
      const raw = rawValue(data);
      if (as && options.noChildContext) context[as] = raw;
      else {
        descend(context, this, raw, unwrap(raw));
        if (as) context[as] = context.$data;
      }
      extend?.(context, this, context.$data);
    };
    return derive(this, fill, options.exportDependencies) as BindingContext<Child>;
  }

  /** A context on the same level, with more variables. It follows what a function reads to make them. */
  extend(
    variables?: object | ((context: BindingContext<Data>) => object | undefined) | null,
    options?: Pick<ChildContextOptions, 'exportDependencies'>,
  ): BindingContext<Data> {
    const fill = (context: BindingContext): void => {
      const added = typeof variables === 'function' ? variables(context as BindingContext<Data>) : variables;
      // At the top, `$root` is worked out from `$data`, and must not change with it.
      if (added && Object.hasOwn(added, '$data') && !context[PARENT]) context.$root = this.$root;
      Object.assign(context, added);
    };
    return derive(this, fill, options?.exportDependencies) as BindingContext<Data>;
  }
}

/** An empty context of the same class as `base`, or of the class that a tree starts with. */
function blankLike(base: BindingContext | undefined): BindingContext {
  const { rootClass } = BindingContext;
  return rootClass && (!base || base instanceof rootClass) ? new rootClass() : new BindingContext();
}

function rawValue(data: unknown): unknown {
  return typeof data === 'function' && !isObservable(data) ? data() : data;
}

function descend(
  context: BindingContext,
  parent: BindingContext | LateParent<BindingContext>,
  raw: unknown,
  data: unknown,
): void {
  context[PARENT] = parent;
  context.$rawData = raw;
  context.$data = data;
  if (context[PLACE_BELOW]) {
    context[PLACE_BELOW](parent instanceof LateParent ? parent.context : parent);
    return;
  }
  if (Object.hasOwn(context, '$parent')) Reflect.deleteProperty(context, '$parent');
  if (Object.hasOwn(context, '$parents')) Reflect.deleteProperty(context, '$parents');
}

/** Brings the variables of `context` up to date, without depending on them. */
export function refresh(context: BindingContext): void {
  const live = context[LIVE];
  if (live) detached(live);
}

/** A copy of `base` that `fill` has changed. Both steps are taken again whenever what they read changes. */
export function derive(
  base: BindingContext | undefined,
  fill: (context: BindingContext) => void,
  exportDependencies?: boolean,
): BindingContext {
  const context = blankLike(base);
  let live: (() => unknown) | undefined;
  let version = 0;
  const update = (): number => {
    base?.[LIVE]?.();
    Object.assign(context, base);
    context[LIVE] = live;
    fill(context);
    // A root is completed here, unless `fill` has had to do that sooner.
    if (!base && !Object.hasOwn(context, '$parents')) context[PLACE_BELOW]?.(undefined);
    version++;
    return version;
  };
  if (exportDependencies) update();
  else {
    const updater = detached(() => pureComputed(update));
    updater.peek();
    if (updater.isActive()) {
      live = updater;
      context[LIVE] = updater;
    }
  }
  return context;
}

/** The context for `data` below `parent`, where `data` is not to be called or unwrapped. */
export function childContext(
  parent: BindingContext | LateParent<BindingContext>,
  data: unknown,
  fill: (context: BindingContext) => void,
): BindingContext {
  const base = parent instanceof LateParent ? parent.context : parent;
  if (base?.[LIVE]) {
    return derive(base, (context) => {
      descend(context, parent, data, data);
      fill(context);
    });
  }
  // Only the plain class can wait for its parent.
  const context = base ? Object.assign(blankLike(base), base) : new BindingContext();
  descend(context, parent, data, data);
  fill(context);
  return context;
}

/** `viewModel` as the root of a tree of contexts, unless it is a context already. */
export function toContext(viewModel: unknown, extend?: ExtendContext): BindingContext {
  if (viewModel instanceof BindingContext) return viewModel;
  return derive(undefined, (context) => {
    context.$rawData = rawValue(viewModel);
    context.$data = unwrap(context.$rawData);
    context[PLACE_BELOW]?.(undefined);
    extend?.(context, undefined, context.$data);
  });
}
