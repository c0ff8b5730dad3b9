import { pureComputed } from 'knockon';
import { resource } from 'knockon/resource';
import { read, urlOf } from '../api.js';
import { formatDate, formatSize } from '../format.js';
import { retry } from '../retry.js';
import { find } from '../store.js';

const TEXT = /\.(txt|md|csv|json|log|html|css|js|ts|svg|xml)$/i;
const MAX_PREVIEW = 200 * 1024;

export default {
  viewModel: function ({ name = '' }) {
    const file = pureComputed(() => find(name));
    this.file = file;
    this.url = urlOf(name);
    this.facts = pureComputed(() => `${formatSize(file().size)} · Modified ${formatDate(file().modified)}`);
    this.preview = resource(async (signal) =>
      file()?.size <= MAX_PREVIEW && TEXT.test(name) ? read(name, signal) : null,
    );
    this.retry = retry(this.preview);
  },
  template: `
    <h2 tabindex="-1" data-bind="text: file()?.name ?? 'There is no such file'"></h2>
    <!-- ko if: file -->
    <div class="row spread">
      <p class="muted" data-bind="text: facts"></p>
      <a download data-bind="attr: { href: url }">Download</a>
    </div>
    <!-- ko if: preview.error -->
    <div class="problem row spread" role="alert">
      <span data-bind="text: preview.error().message"></span>
      <loading-button variant="secondary" params="action: retry">Try again</loading-button>
    </div>
    <!-- /ko -->
    <pre class="preview" role="region" aria-label="Preview" tabindex="0"
      data-bind="visible: preview.value, text: preview.value"></pre>
    <p class="muted" data-bind="visible: preview.value() === null">Only small text files have a preview.</p>
    <!-- /ko -->`,
};
