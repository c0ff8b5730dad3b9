import { onBindingEvent } from '../../bindings/apply/completion.js';
import type { Params } from '../../bindings/parsing/params.js';
import { within } from '../../signals/context.js';
import { nameError } from '../../signals/error-names.js';
import { own, release, type Disposable, type Owner } from '../../signals/scope.js';
import type { ComponentInfo } from '../definition/config.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { controlHost, isControl } from '../tags/host.js';
import { LitView } from './lit-view.js';
import { nameFaults } from './name-faults.js';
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
    this.#builder = within(undefined, this, () => {
      const given = params();
      const adapted = isControl(config) && controlHost.value?.adaptParams?.(given, info.element, config);
      return new ViewModelBuilder(definition, adapted || given, info);
    });
    const { viewModel } = this.#builder;
    nameFaults(this.owned ?? [], this.blame);
    const complete = (viewModel as { koDescendantsComplete?: () => void } | null)?.koDescendantsComplete;
    if (complete) own(onBindingEvent(this.info.element, 'descendantsComplete', complete, viewModel), this);
  }

  /** Renders the Lit template into `container`, or binds the markup that is there. */
  render(container: Node, outer: Outer): void {
    const { render } = detailsOf(this.definition);
    const { name, viewModel } = this;
    this.view = render
      ? new LitView(name, container, viewModel, () => render.call(viewModel, viewModel as never))
      : markup.value?.createView(this, container, outer);
    this.view?.render();
  }

  ready(): void {
    const known = this.owned?.length;
    within(undefined, this, () => this.#builder?.call('ready'));
    nameFaults(this.owned?.slice(known) ?? [], this.blame);
  }

  dispose(): void {
    try {
      this.view?.dispose?.();
      release(this);
    } catch (error) {
      throw this.blame(error);
    }
  }
}
