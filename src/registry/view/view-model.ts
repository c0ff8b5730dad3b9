import type { Params } from '../../bindings/parsing/params.js';
import { computed, pureComputed } from '../../signals/computed.js';
import { onDispose } from '../../signals/scope.js';
import type { Computed } from '../../signals/types.js';
import { propsOf, type ComponentInfo, type Members } from '../definition/config.js';
import { DETAILS, detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { YIELDS, type BaseMixin } from '../definition/extend.js';
import { declaresMembers, featuresOf } from '../definition/features.js';
import { contextPart } from '../tags/context-requests.js';

type ViewModel = Record<string, unknown>;
type Hook = (this: unknown, ...args: unknown[]) => unknown;

const HOOKS = ['created', 'ready', 'dispose'];
const MIXIN_HOOKS = ['preMix', 'postMix'];

/** It is not enumerable, so that `toJS` and its like do not walk into the DOM. A member of the author's is kept. */
function giveInfo(viewModel: ViewModel, info: ComponentInfo): void {
  const isFromEarlierLife = Object.getOwnPropertyDescriptor(viewModel, 'componentInfo')?.enumerable === false;
  if (Object(viewModel) !== viewModel || (viewModel.componentInfo !== undefined && !isFromEarlierLife))
    return;
  Reflect.defineProperty(viewModel, 'componentInfo', {
    value: info,
    writable: true,
    configurable: true,
    enumerable: false,
  });
}

/** The names of the members that `viewModel` has now, with the methods of its class. */
function memberNames(viewModel: object | null): string[] {
  if (!viewModel || viewModel === Object.prototype) return [];
  // A field that is only declared is waiting for its member.
  const own = Object.entries(Object.getOwnPropertyDescriptors(viewModel))
    .filter(([, member]) => member.get ?? member.value !== undefined)
    .map(([name]) => name);
  return [...own, ...memberNames(Object.getPrototypeOf(viewModel) as object | null)];
}

/** Gives a view model the members that its definition declares, and calls its hooks. */
export class ViewModelBuilder {
  readonly viewModel: unknown;
  readonly #hooks: [name: string, hook: Hook][] = [];
  /** The computeds to start, by name, so that one which is overridden never runs. */
  #eager?: Map<string, Computed>;
  readonly #args: [Params, ComponentInfo];

  /** Run it in the scope that is to end the view model. */
  constructor(definition: ComponentDefinition, params: Params, info: ComponentInfo) {
    const { config } = detailsOf(definition);
    const declares = declaresMembers(config);
    const { createViewModel } = definition;
    if (createViewModel) this.viewModel = createViewModel.call(definition, params, info);
    else this.viewModel = declares ? { ...params } : params;
    const viewModel = this.viewModel as ViewModel | null | undefined;
    this.#args = [params, info];

    // Registered after all that the constructor made, and so called while those things still work.
    onDispose(() => {
      // In a copy of the params, `dispose` is a param and not the view model's own method.
      const isCopyOfParams = declares && !createViewModel;
      if (!isCopyOfParams && typeof viewModel?.dispose === 'function') viewModel.dispose();
    });
    if (!viewModel) return;
    // The view model of a plain Knockout definition is left as it is.
    if (declares || (createViewModel && definition[DETAILS])) giveInfo(viewModel, info);
    if (!declares) return;

    for (const name of Object.keys(propsOf(config) ?? {})) viewModel[name] ??= params[name];
    if (config.formAssociated && params?.control) viewModel.control ??= params.control;
    const inject = featuresOf(config)?.inject;
    if (inject) contextPart.value?.inject(info.element, viewModel, inject);
    this.#add(viewModel, config, config.methods);
    for (const each of this.#eager?.values() ?? []) each.peek();
    this.call('created');
    for (const [name, hook] of this.#hooks) if (name === 'dispose') onDispose(() => hook.call(viewModel));
  }

  /** Calls the hook of each mixin, and then the definition's own. */
  call(wanted: 'created' | 'ready'): void {
    for (const [name, hook] of this.#hooks) if (name === wanted) hook.apply(this.viewModel, this.#args);
  }

  #mix(viewModel: ViewModel, mixin: BaseMixin, kept?: string[]): void {
    const loose = Object.entries(mixin).filter(
      ([name, value]) => typeof value === 'function' && !MIXIN_HOOKS.includes(name),
    );
    const keeps = kept ?? (mixin[YIELDS] ? memberNames(viewModel) : undefined);
    mixin.preMix?.apply(viewModel, this.#args);
    this.#add(viewModel, mixin, { ...Object.fromEntries(loose), ...mixin.methods }, keeps);
    mixin.postMix?.apply(viewModel, this.#args);
  }

  /** `kept` names the members that are not to be replaced. */
  #add(viewModel: ViewModel, members: Members, methods: object = {}, kept?: string[]): void {
    const set = (name: string, member: unknown): boolean => {
      if (kept?.includes(name)) return false;
      this.#eager?.delete(name);
      viewModel[name] = member;
      return true;
    };
    for (const mixin of members.mixins ?? []) this.#mix(viewModel, mixin, kept);
    for (const [name, method] of Object.entries(methods) as [string, Hook][]) {
      if (HOOKS.includes(name)) this.#hooks.push([name, method]);
      else set(name, method.bind(viewModel));
    }
    // None is evaluated until all are there, so they may use each other in any order.
    for (const [name, evaluator] of Object.entries(members.computed ?? {})) {
      const parts = typeof evaluator === 'function' ? { read: evaluator } : evaluator;
      const member = computed({ ...parts, deferEvaluation: true }, viewModel);
      this.#eager ??= new Map();
      if (set(name, member)) this.#eager.set(name, member);
    }
    for (const [name, evaluator] of Object.entries(members.pureComputed ?? {})) {
      set(name, pureComputed(typeof evaluator === 'function' ? { read: evaluator } : evaluator, viewModel));
    }
  }
}
