import type { Params } from '../../bindings/parsing/params.js';
import { computed, pureComputed } from '../../signals/computed.js';
import { onDispose } from '../../signals/scope.js';
import type { Computed } from '../../signals/types.js';
import { propsOf, type ComponentInfo, type Members, type Mixin } from '../definition/config.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';

type ViewModel = Record<string, unknown>;
type Hook = (this: unknown, ...args: unknown[]) => unknown;

const HOOKS = ['created', 'ready', 'dispose'];
const MIXIN_HOOKS = ['preMix', 'postMix'];

/** Gives a view model the members that its definition declares, and calls its hooks. */
export class ViewModelBuilder {
  readonly viewModel: unknown;
  readonly #hooks: [name: string, hook: Hook][] = [];
  readonly #eager: Computed[] = [];
  readonly #args: [Params, ComponentInfo];

  /** Run it in the scope that is to end the view model. */
  constructor(definition: ComponentDefinition, params: Params, info: ComponentInfo) {
    const { config } = detailsOf(definition);
    const { props, methods, computed, pureComputed, mixins } = config;
    const declares = props ?? methods ?? computed ?? pureComputed ?? mixins;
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
    if (!declares || !viewModel) return;

    for (const name of Object.keys(propsOf(config) ?? {})) viewModel[name] ??= params[name];
    if (config.formAssociated && params?.control) viewModel.control ??= params.control;
    this.#add(viewModel, config, methods);
    for (const each of this.#eager) each.peek();
    this.call('created');
    for (const [name, hook] of this.#hooks) if (name === 'dispose') onDispose(() => hook.call(viewModel));
  }

  /** Calls the hook of each mixin, and then the definition's own. */
  call(wanted: 'created' | 'ready'): void {
    for (const [name, hook] of this.#hooks) if (name === wanted) hook.apply(this.viewModel, this.#args);
  }

  #mix(viewModel: ViewModel, mixin: Mixin): void {
    const loose = Object.entries(mixin).filter(
      ([name, value]) => typeof value === 'function' && !MIXIN_HOOKS.includes(name),
    );
    mixin.preMix?.apply(viewModel, this.#args);
    this.#add(viewModel, mixin, { ...Object.fromEntries(loose), ...mixin.methods });
    mixin.postMix?.apply(viewModel, this.#args);
  }

  #add(viewModel: ViewModel, members: Members, methods: object = {}): void {
    for (const mixin of members.mixins ?? []) this.#mix(viewModel, mixin);
    for (const [name, method] of Object.entries(methods) as [string, Hook][]) {
      if (HOOKS.includes(name)) this.#hooks.push([name, method]);
      else viewModel[name] = method.bind(viewModel);
    }
    // None is evaluated until all are there, so they may use each other in any order.
    for (const [name, evaluator] of Object.entries(members.computed ?? {})) {
      const parts = typeof evaluator === 'function' ? { read: evaluator } : evaluator;
      const member = computed({ ...parts, deferEvaluation: true }, viewModel);
      viewModel[name] = member;
      this.#eager.push(member);
    }
    for (const [name, evaluator] of Object.entries(members.pureComputed ?? {})) {
      viewModel[name] = pureComputed(
        typeof evaluator === 'function' ? { read: evaluator } : evaluator,
        viewModel,
      );
    }
  }
}
