import { pureComputed } from 'knockon';
import 'knockon/elements/progress-bar';
import { formatSize, typeOf } from '../format.js';
import { files } from '../store.js';

const sizeOf = (some) => some.reduce((sum, file) => sum + file.size, 0);

export default {
  viewModel: class {
    formatSize = formatSize;
    total = pureComputed(() => sizeOf(files()));
    types = pureComputed(() =>
      [...new Set(files().map((file) => typeOf(file.name())))]
        .map((type) => ({ type, size: sizeOf(files().filter((file) => typeOf(file.name()) === type)) }))
        .sort((a, b) => b.size - a.size),
    );
  },
  template: `
    <div class="row spread">
      <h2 tabindex="-1">Storage</h2>
      <p class="muted" data-bind="text: formatSize(total()) + ' in all'"></p>
    </div>
    <ul class="usage" data-bind="foreach: types">
      <li>
        <b data-bind="text: type"></b>
        <progress-bar params="value: size, max: $parent.total() || 1"
          data-bind="attr: { 'aria-label': 'Share of ' + type }"></progress-bar>
        <span class="muted" data-bind="text: $parent.formatSize(size)"></span>
      </li>
    </ul>`,
};
