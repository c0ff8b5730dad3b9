/**
 * Every hook between the layers. A layer may not import those above it, and an optional part must stay out of the
 * bundles that do not use it, so such a part hands its code down through one of the `install…` functions here.
 * Nothing else can set a hook. This file imports types only, so using it pulls nothing into a bundle.
 *
 * | Function                  | Called by                         | When                                             |
 * | ------------------------- | --------------------------------- | ------------------------------------------------ |
 * | `installBuiltInHandlers`  | bindings/apply-bindings.ts        | Something is bound                               |
 * | `installOptionalHandlers` | bindings/handlers/numeric-text.ts | `knockon/numeric` or `knockon/ko` is imported    |
 * | `installOptionalHandlers` | bindings/validation/install.ts    | `knockon/validation` or `knockon/ko` is imported |
 * | `installBeforeLookup`     | bindings/validation/install.ts    | The same                                         |
 * | `installBeforeLookup`     | bindings/validation/hand-over.ts  | The original validation plugin takes over        |
 * | `installComponents`       | registry/create-components.ts     | A bundle that uses `components` is loaded        |
 * | `installKnockout`         | ko/namespace.ts                   | `knockon/ko` is imported                         |
 */
import type { BindingHooks } from './binding-hooks.js';
import type { BindingContext } from './context.js';
import type { AnyHandler } from './handler.js';
import type { Replacements } from './replacements.js';

type HandlerLookup = (key: string) => AnyHandler | null | undefined;

/** What the binding engine needs of the registry. */
export interface ComponentHooks {
  /** The component that an element stands for, if any. */
  nameFor(node: Element): string | null | undefined;
  /** How to start the component on an element whose tag another copy of Knockon has registered. */
  starterFor(node: Element): ((element: Element, params: unknown) => void) | undefined;
  /** The attributes of a component's element that are expressions, as the text of a `params` attribute. */
  attributeParams(node: Element, name: string): string | undefined;
  /** Shows the component in `node`. */
  show(node: Node, name: string, params: unknown, context: BindingContext): void;
}

/** What `knockon/ko` does in Knockout's way. */
interface KnockoutHooks extends BindingHooks {
  /** Finds the handler for a binding's name. */
  getBindingHandler: HandlerLookup;
  /** Gives the part of a component's definition that is to be acted on, in place of the registry's strict check. */
  readDefinition(name: string, config: object): object;
  /** The `Renderer` of the engine that a template's options choose. With none, the markup is stamped as it is. */
  templateRendererFor(options: object): unknown;
  replaced: Replacements;
}

interface Hooks extends Partial<KnockoutHooks> {
  beforeLookup?: () => void;
  components?: ComponentHooks;
}

const installed: Hooks = {};
const optionalHandlers = /* @__PURE__ */ new Map<string, AnyHandler>();

/** The hooks, for reading. Each is missing until its part has installed it. */
export const hooks: Readonly<Hooks> = installed;

/** Lets the engine find the built-in handlers, which import it. The lookup of `knockon/ko` is never replaced. */
export function installBuiltInHandlers(lookup: HandlerLookup): void {
  installed.getBindingHandler ??= lookup;
}

/** Adds the handlers of an optional entry point, which could not import `bindingHandlers` without the engine. */
export function installOptionalHandlers(handlers: Record<string, AnyHandler>): void {
  for (const [key, handler] of Object.entries(handlers)) optionalHandlers.set(key, handler);
}

/** Has `prepare` called before each handler is looked up, so that validation can wrap those of the fields first. */
export function installBeforeLookup(prepare: () => void): void {
  installed.beforeLookup = prepare;
}

/** Lets the engine recognise and show components. */
export function installComponents(components: ComponentHooks): void {
  installed.components = components;
}

/** Sends lookups through `ko.getBindingHandler`, reads definitions leniently, and adds the template engines. */
export function installKnockout(knockout: KnockoutHooks): void {
  Object.assign(installed, knockout);
}

/** The handler for a binding's name. One in `bindingHandlers` comes before an optional one. */
export function handlerFor(key: string): AnyHandler | undefined {
  installed.beforeLookup?.();
  return installed.getBindingHandler?.(key) ?? optionalHandlers.get(key);
}
