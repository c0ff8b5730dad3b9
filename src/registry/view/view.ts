// The registry shows a view model through `View`. Lit templates are always at hand; `data-bind` markup needs the
// binding engine, which the registry reaches only through `markup`.
import type { BindingContext } from '../../bindings/core/context.js';
import { hooks } from '../../bindings/core/hooks.js';
import { LateParent } from '../../bindings/core/late-parent.js';
import { peekState } from '../../bindings/dom/node-state.js';
import type { ComponentInfo } from '../definition/config.js';
import { Part } from '../loading/part.js';
import type { WrittenParams } from '../params/written-params.js';

/** The context around a component, or a stand-in for it. */
export type Outer = BindingContext | LateParent<BindingContext>;

export function contextOf(outer: Outer): BindingContext | undefined {
  return outer instanceof LateParent ? outer.context : outer;
}

/** What a view shows, and where. */
export interface Subject {
  readonly name: string;
  readonly viewModel: unknown;
  readonly info: ComponentInfo;
}

export interface View {
  /** A render that is due, if one is. */
  readonly pending?: Promise<void>;
  /** Called after each later render of a Lit template. */
  onRender?: () => void;
  render(): void;
  dispose?(): void;
}

/** Markup that is kept to be stamped out many times. */
export interface MarkupTemplate {
  has(selector: string): boolean;
  mentions(pattern: RegExp): boolean;
  stamp(parent: Node, before: Node | null): void;
}

/** What a component does with its children. */
export interface Use {
  /** Its slots show them. Otherwise they are a template. */
  slots: boolean;
  /** Its markup shows that template. */
  stampsThem: boolean;
  /** Knockout would bind this markup, so it must hold nothing that Knockout's would not. */
  isExact: boolean;
  /** Whether its `ready` hook is running. What it adds to its own element then is output. */
  isStarting(): boolean;
  /** Renders the component again, because its template of children has changed or its output has been removed. */
  renderAgain(): void;
}

/** The children of a component that renders in their place. */
export interface Held {
  readonly nodes: ChildNode[];
  expectSlots(): void;
  show(use: Use): void;
  update(): void;
  slotsAdded(slots: readonly HTMLSlotElement[]): void;
  bind(bind: (parents: ParentNode[]) => void): void;
  adopt(): void;
  release(): Node[];
  clean(): void;
}

/** What a component needs in order to render in the place of its children. */
export interface LightDom {
  hold(node: Node, children: readonly Node[]): Held;
  childrenOfOriginal(copy: Element): Node[] | undefined;
}

/** A component whose slots can show the page's `<template>` children. */
export interface SlotScope extends Omit<Subject, 'info'> {
  readonly outer: Outer;
  readonly container: Node;
  /** The element that has the shadow root, if there is one. */
  readonly host: Element | undefined;
  children(): Iterable<Node>;
  /** With no shadow root: takes the other children out of a slot that now shows a template. */
  redistribute(): void;
}

export interface ScopedSlots {
  /** Looks at the slots and the templates again. */
  update(): void;
  slotsAdded(slots: readonly HTMLSlotElement[]): void;
  /** Binds every row afresh. */
  restart(): void;
  /** Unless it `removes` the rows, they are left to be cleaned with the component's node. */
  end(removes: boolean): void;
}

/** What the registry asks of the binding engine. */
export interface Markup {
  /** Most markup has no shadow root, so the engine brings this along. */
  readonly lightDom: LightDom;
  createScopedSlots(scope: SlotScope): ScopedSlots;
  createTemplate(nodes: Iterable<Node>): MarkupTemplate;
  /** A view that binds the markup which has been stamped into `container`. */
  createView(subject: Subject, container: Node, outer: Outer): View;
  /** Binds the children that the page gave the component on `node`. They are in `holders`. */
  bindContent(node: Node, holders: readonly ParentNode[], context: BindingContext): void;
  readonly writtenParams: WrittenParams;
}

export const markup = /* @__PURE__ */ new Part<Markup>('the binding engine');

/** For a Lit template with `shadow: false`, on a page that has not needed the engine. */
export const lightDom = /* @__PURE__ */ new Part<LightDom>('the support for shadow: false');

/**
 * Whether a component's markup is bound by a replaced `ko.applyBindingsToDescendants`, which then announces it as the
 * node's content. One with slots is not, because its content is complete only when those are filled.
 */
export function isBoundAsContent(node: Node, container: Node): boolean {
  return !!hooks.replaced?.applyBindingsToDescendants && container === node && !peekState(node)?.slotsAdded;
}
