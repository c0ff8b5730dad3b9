import { components } from 'knockon';
import { resource } from 'knockon/resource';
import { fetchScript, fetchText } from '../gallery/fetch-text.js';
import '../gallery/source-code.js';

/** Shows the very file that runs. */
components.register('recipe-source', {
  props: { file: String },
  viewModel: function ({ file }) {
    this.source = resource(() => (file().endsWith('.js') ? fetchScript : fetchText)(file()));
  },
  template: `
    <source-code language="js"
      params="label: file, code: source.error()?.message ?? source.value() ?? ''"></source-code>`,
});
