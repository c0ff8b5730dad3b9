import { binding } from '../../bindings/apply-bindings.js';
import { bindingEvent, expectContent } from '../../bindings/apply/binding-event.js';
import { bindBetween } from '../../bindings/apply/walk.js';
import {
  childContext,
  COMPLETION,
  COMPONENT_NAME,
  LateParent,
  type BindingContext,
} from '../../bindings/core/context.js';
import { endOf, parentFor } from '../../bindings/dom/virtual-elements.js';
import type { Params } from '../../bindings/parsing/params.js';
import { within } from '../../signals/context.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { nameError } from '../../signals/error-names.js';
import { own, release, type Disposable, type Owner } from '../../signals/scope.js';
import { warn } from '../../signals/warn.js';
import type { ComponentInfo } from '../definition/config.js';
import { detailsOf, type ComponentDefinition } from '../definition/definition.js';
import { LitView } from './lit-view.js';
import { nameFaults } from './name-faults.js';
import { ViewModelBuilder } from './view-model.js';

/** The context around a component, or a stand-in for it. */
export type Outer = BindingContext | LateParent;

export function contextOf(outer: Outer): BindingContext | undefined {
  return outer instanceof LateParent ? outer.context : outer;
}

/** Made outside `Instance`, so that whoever keeps the function does not keep the instance. */
function blameFor(name: string): (error: unknown) => Error {
  return (error) => nameError(error, 'component', name);
}

/** One life of a component: a view model, all that it creates, and its view. */
export class Instance implements Owner {
  owned?: Disposable[];
  litView?: LitView;
  readonly blame: (error: unknown) => unknown;
  #builder?: ViewModelBuilder;

  constructor(
    readonly name: string,
    readonly definition: ComponentDefinition,
    readonly info: ComponentInfo,
  ) {
    this.blame = blameFor(name);
  }

  createViewModel(params: () => Params): void {
    this.#builder = within(undefined, this, () => new ViewModelBuilder(this.definition, params(), this.info));
    const { viewModel } = this.#builder;
    nameFaults(this.owned ?? [], this.blame);
    const complete = (viewModel as { koDescendantsComplete?: () => void } | null)?.koDescendantsComplete;
    if (complete)
      own(bindingEvent.subscribe(this.info.element, 'descendantsComplete', complete, viewModel), this);
  }

  /** Renders the Lit template into `container`, or binds the markup that is there. */
  render(container: Node, outer: Outer): void {
    const { render } = detailsOf(this.definition);
    const viewModel = this.#builder?.viewModel;
    if (render) {
      this.litView = new LitView(this.name, container, viewModel, () =>
        render.call(viewModel, viewModel as never),
      );
      this.litView.render();
      return;
    }
    const { misses } = LateParent;
    const end = endOf(container);
    try {
      binding(() =>
        bindBetween(parentFor(container), end && container, end, this.#createContext(outer, viewModel)),
      );
    } catch (error) {
      if (misses === LateParent.misses) throw error;
      // The markup is bound again when the context that it asked for arrives.
      if (DEV_MODE) {
        warn(this.name, `uses $root or $parent, and is waiting for applyBindings. ${String(error)}`);
      }
    }
  }

  ready(): void {
    const known = this.owned?.length;
    within(undefined, this, () => this.#builder?.call('ready'));
    nameFaults(this.owned?.slice(known) ?? [], this.blame);
  }

  dispose(): void {
    try {
      this.litView?.dispose();
      release(this);
    } catch (error) {
      throw this.blame(error);
    }
  }

  #createContext(outer: Outer, viewModel: unknown): BindingContext {
    const completion = expectContent(this.info.element, contextOf(outer));
    const extend = (context: BindingContext): void => {
      context.$component = viewModel;
      context.$componentTemplateNodes = this.info.templateNodes;
      context[COMPLETION] = completion;
      context[COMPONENT_NAME] = this.name;
    };
    if (typeof viewModel !== 'function' || outer instanceof LateParent)
      return childContext(outer, viewModel, extend);
    return outer.createChildContext(viewModel, { extend });
  }
}
