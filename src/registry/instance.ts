import { append } from '../bindings/dom/virtual-elements.js';
import type { Params } from '../bindings/params.js';
import { within } from '../signals/context.js';
import { release, type Disposable, type Owner } from '../signals/scope.js';
import type { ComponentInfo } from './config.js';
import { detailsOf, type ComponentDefinition } from './definition.js';
import type { Layout } from './layout.js';
import { LitView } from './lit-view.js';
import { ViewModelBuilder } from './view-model.js';

/** One life of a component: a view model, all that it creates, and its view. */
export class Instance implements Owner {
  owned?: Disposable[];
  litView?: LitView;
  #builder?: ViewModelBuilder;

  constructor(
    readonly definition: ComponentDefinition,
    readonly layout: Layout,
    readonly container: Node,
  ) {}

  get viewModel(): unknown {
    return this.#builder?.viewModel;
  }

  /** Puts the markup in place. As in Knockout, the view model's constructor can already reach it. */
  stamp(): void {
    const { template } = this.layout;
    if (template) append(this.container, template.stamp());
  }

  createViewModel(params: () => Params, info: ComponentInfo): void {
    within(undefined, this, () => (this.#builder = new ViewModelBuilder(this.definition, params(), info)));
  }

  render(): void {
    const { render } = detailsOf(this.definition);
    const { viewModel } = this;
    if (!render) return;
    this.litView = new LitView(this.container, viewModel, () => render.call(viewModel, viewModel as never));
    this.litView.render();
  }

  ready(): void {
    within(undefined, this, () => this.#builder?.call('ready'));
  }

  dispose(): void {
    this.litView?.dispose();
    release(this);
  }
}
