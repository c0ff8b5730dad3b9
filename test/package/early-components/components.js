// Only the browser loads these. The server knows nothing of Knockon.
import { components, html } from 'knockon';

const slots = '<h2><slot name="title"></slot></h2><slot></slot>';
const boxed = '<i>[</i><span data-bind="template: { nodes: $componentTemplateNodes }"></span><i>]</i>';

components.register('no-children', {
  viewModel: function () {
    window.viewModels = (window.viewModels ?? 0) + 1;
  },
  template: '<b data-bind="text: 1 + 1"></b><input aria-label="Note">',
});
components.register('boxed-in', { template: boxed });
components.register('styled-box', { style: 'i { color: red }', template: boxed });
components.register('shadow-card', { template: slots });
components.register('light-card', { shadow: false, template: slots });
components.register('lit-card', {
  shadow: false,
  template: () =>
    html`<h2><slot name="title"></slot></h2>
      <slot></slot>`,
});
components.register('some-page', { template: '<p>Page</p>' });
