import type { Components } from '../../registry/create-components.js';
import type { ComponentConfig, ComponentInfo as CoreInfo } from '../../registry/definition/config.js';

type KnockoutKey = 'require' | 'synchronous' | 'template' | 'viewModel';

type Factory = (this: any, params: any, info: CoreInfo<any>) => unknown;

/** A definition with none of Knockon's keys. Its params are `any`, as there are no `props` to type them by. */
type KnockoutConfig = { [Key in Exclude<keyof ComponentConfig, KnockoutKey>]?: undefined } & {
  viewModel?: Factory | { createViewModel: Factory } | object;
  template?: string | readonly Node[] | DocumentFragment | Record<string, unknown>;
  [key: string]: unknown;
};

/** The first signature types a result that is written in place. A loader may also answer with less. */
type Answer<Result = any> = ((result: Result | null) => void) & ((result: any) => void);

export declare namespace components {
  interface ViewModel {
    dispose?: () => void;
    koDescendantsComplete?: (node: Node) => void;
  }

  interface ViewModelParams {
    [name: string]: any;
  }

  interface ComponentInfo {
    element: Node;
    templateNodes: Node[];
    /** Fires an event from the element. `ComponentInfo` of `knockon` gives it a type. */
    emit?: any;
  }

  type CreateViewModel = (params: ViewModelParams, info: ComponentInfo) => ViewModel;

  interface ViewModelConstructor {
    new (params?: ViewModelParams): ViewModel;
  }

  interface ViewModelStatic {
    instance: any;
  }

  interface ViewModelFactory {
    createViewModel: CreateViewModel;
  }

  type ViewModelConfig = ViewModelConstructor | ViewModelStatic | ViewModelFactory;

  interface TemplateElement {
    element: string | Node;
  }

  type TemplateConfig = string | Node[] | DocumentFragment | TemplateElement;

  interface RequireConfig {
    require: string;
  }

  interface Config extends Omit<ComponentConfig, 'template' | 'viewModel'> {
    template?: any;
    viewModel?: any;
  }

  /** A definition once it is loaded. */
  interface Component {
    template: Node[];
    createViewModel?: CreateViewModel;
  }

  /** A loader answers with `null` to leave the work to the next one. */
  interface Loader {
    getConfig?(name: string, callback: Answer): void;
    loadComponent?(name: string, config: any, callback: Answer<Component>): void;
    loadTemplate?(name: string, config: any, callback: Answer): void;
    loadViewModel?(name: string, config: any, callback: Answer<CreateViewModel>): void;
    suppressLoaderExceptions?: boolean;
  }

  interface DefaultLoader extends Loader {
    getConfig(name: string, callback: Answer): void;
    loadComponent(name: string, config: any, callback: (component: Component) => void): void;
    loadTemplate(name: string, config: any, callback: (template: Node[]) => void): void;
    loadViewModel(name: string, config: any, callback: (create: CreateViewModel) => void): void;
  }

  let loaders: Loader[];
  const defaultLoader: DefaultLoader;

  /** The last overload takes a definition in a form that only a loader of your own understands. */
  let register: ((name: string, config: KnockoutConfig) => void) &
    Components['register'] &
    ((name: string, config: Config | object) => void);

  function unregister(name: string): void;
  function isRegistered(name: string): boolean;
  function get(name: string): Promise<Component | null>;
  function get(name: string, callback: (definition: Component, config: Config) => void): any;
  function clearCachedDefinition(name: string): void;
  function getComponentNameForNode(node: any): any;
}

export {};
