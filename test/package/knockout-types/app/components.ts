import * as ko from 'knockout';
import { components } from 'knockout';

declare module 'knockout' {
  namespace components {
    interface Config {
      route?: string;
    }
  }
}

interface Params extends components.ViewModelParams {
  rating: ko.Observable<number>;
}

class Stars implements ko.components.ViewModel {
  constructor(
    public params: Params,
    public info?: ko.components.ComponentInfo,
  ) {}
  dispose(): void {}
}

const factory: components.ViewModelFactory = {
  createViewModel: (params, info) => new Stars({ rating: params.rating.extend({}) }, info),
};
const config: components.Config = { viewModel: factory, template: { element: 'stars' }, route: '/' };

components.register('star-rating', config);
components.register('star-class', { viewModel: Stars, template: '<b></b>', synchronous: true });
components.register('star-shared', { viewModel: { instance: {} }, template: { fromUrl: 'stars.html' } });
components.register('star-lazy', { require: 'stars' });
components.register('star-bare', {});
components.register('star-class-only', Stars);
components.register('star-named', { name: 5, style: 6 });

const loader: ko.components.Loader = {
  getConfig: (name, callback) => callback({ template: { fromUrl: `${name}.html` } }),
  loadTemplate(name, template, callback) {
    if (template.fromUrl) components.defaultLoader.loadTemplate(name, '<b></b>', callback);
    else callback(null);
  },
  loadViewModel: (_name, viewModel, callback) =>
    callback((params, info) => new viewModel(params.id, info.element)),
  loadComponent: (_name, _config, callback) =>
    callback({ template: [], createViewModel: (params) => params.model }),
};
components.loaders.unshift(loader);
components.get('star-rating', (definition, given) => {
  definition.createViewModel?.(
    {},
    { element: document.createComment(''), templateNodes: definition.template },
  );
  return given.template.fromUrl;
});
ko.components.getComponentNameForNode = (node) => node.nodeName.toLowerCase();
