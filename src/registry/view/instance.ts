import { onBindingEvent } from '../../bindings/apply/completion.js';
import type { Params } from '../../bindings/parsing/params.js';
import { within } from '../../signals/context.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { nameError } from '../../signals/error-names.js';
import { onDispose, own, release, type Disposable, type Owner } from '../../signals/scope.js';
import { warn } from '../../signals/warn.js';
import type { ComponentInfo } from '../definition/config.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { featuresOf, type Features } from '../definition/features.js';
import { contextPart } from '../tags/context-requests.js';
import { answerCalls, rejectWaitingCalls, runWaitingCalls } from '../tags/exposed.js';
import { controlHost, isControl } from '../tags/host.js';
import { isHost } from '../tags/hosting.js';
import { checkEmits } from './component-info.js';
import { LitView } from './lit-view.js';
import { nameFaults } from './name-faults.js';
import { followStates } from './states.js';
import { ViewModelBuilder } from './view-model.js';
import { markup, type Outer, type Subject, type View } from './view.js';

/** Made outside `Instance`, so that whoever keeps the function does not keep the instance. */
function blameFor(name: string): (error: unknown) => Error {
  return (error) => nameError(error, 'component', name);
}

/** One life of a component: a view model, all that it creates, and its view. */
export class Instance implements Owner, Subject {
  owned?: Disposable[];
  view?: View;
  readonly blame: (error: unknown) => unknown;
  #builder?: ViewModelBuilder;
  #isExposed = false;

  constructor(
    readonly name: string,
    readonly definition: ComponentDefinition,
    readonly info: ComponentInfo,
  ) {
    this.blame = blameFor(name);
  }

  get viewModel(): unknown {
    return this.#builder?.viewModel;
  }

  createViewModel(params: () => Params): void {
    const { definition, info } = this;
    const { config } = detailsOf(definition);
    const features = featuresOf(config);
    if (DEV_MODE && features?.emits) checkEmits(this.name, info, features.emits);
    try {
      this.#builder = within(undefined, this, () => {
        const given = params();
        const adapted = isControl(config) && controlHost.value?.adaptParams?.(given, info.element, config);
        const builder = new ViewModelBuilder(definition, adapted || given, info);
        if (features) this.#connect(builder.viewModel as Record<string, unknown>, features);
        return builder;
      });
    } catch (error) {
      if (features?.expose) rejectWaitingCalls(info.element, error);
      throw error;
    }
    const { viewModel } = this.#builder;
    nameFaults(this.owned ?? [], this.blame);
    const complete = (viewModel as { koDescendantsComplete?: () => void } | null)?.koDescendantsComplete;
    if (complete) own(onBindingEvent(this.info.element, 'descendantsComplete', complete, viewModel), this);
  }

  /** Renders the Lit template into `container`, or binds the markup that is there. */
  render(container: Node, outer: Outer): void {
    const { render } = detailsOf(this.definition);
    const { name, viewModel } = this;
    // A loader may have given markup to a definition that had no template.
    this.view =
      render && !this.definition.template
        ? new LitView(name, container, viewModel, () => render.call(viewModel, viewModel as never))
        : markup.value?.createView(this, container, outer);
    this.view?.render();
  }

  ready(): void {
    const known = this.owned?.length;
    try {
      within(undefined, this, () => this.#builder?.call('ready'));
      nameFaults(this.owned?.slice(known) ?? [], this.blame);
    } finally {
      if (this.#isExposed) runWaitingCalls(this.info.element, this.name);
    }
  }

  dispose(): void {
    try {
      this.view?.dispose?.();
      release(this);
    } catch (error) {
      throw this.blame(error);
    }
  }

  /** Lets the element and its descendants use the view model, which has all of its members by now. */
  #connect(viewModel: Record<string, unknown>, { provide, states, expose }: Features): void {
    const { element } = this.info;
    if (provide) contextPart.value?.provide(element, viewModel, provide);
    // Under the `component` binding the element is the page's, and is given neither states nor methods.
    if (!isHost(element)) return;
    if (states) followStates(element, viewModel, states);
    if (!expose) return;
    this.#isExposed = true;
    onDispose(answerCalls(element, viewModel));
    if (DEV_MODE) {
      for (const key of Object.keys(expose).filter((each) => typeof viewModel[each] !== 'function'))
        warn(this.name, `exposes '${key}', but its view model has no such method.`);
    }
  }
}
