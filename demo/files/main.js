import { applyBindings, components, observableArray, pureComputed } from 'knockon';
import 'knockon/elements/file-drop';
import 'knockon/elements/loading-button';
import 'knockon/elements/toast-stack';
import { NoService } from './api.js';
import { formatSize } from './format.js';
import { MAX_SIZE } from './limits.js';
import { retry } from './retry.js';
import { route } from './router.js';
import { listing, upload } from './store.js';

// Each page's code is fetched when it is first shown.
components.register('list-page', { load: () => import('./pages/list.js') });
components.register('file-page', { load: () => import('./pages/file.js') });
components.register('storage-page', { load: () => import('./pages/storage.js') });
components.register('unknown-page', { template: '<h2 tabindex="-1">There is no such page</h2>' });

const PAGES = new Map([
  ['', 'list-page'],
  ['file', 'file-page'],
  ['storage', 'storage-page'],
]);
const firstRoute = route();
const uploads = observableArray();

applyBindings({
  listing,
  uploads,
  maxSize: MAX_SIZE,
  uploadHint: `Up to ${formatSize(MAX_SIZE)} each.`,
  needsServer: pureComputed(() => !listing.value() && listing.error() instanceof NoService),
  page: pureComputed(() => PAGES.get(route().page) ?? 'unknown-page'),
  query: pureComputed(() => route().query),
  current: (page) => route().page === page && 'page',
  retry: retry(listing),
  reloadApp: () => location.reload(),

  /** A file that fails stays in `uploads`, where it can be tried again. */
  async upload(file, options) {
    await upload(file, options);
    uploads.remove(file);
    document.querySelector('toast-stack').show(`Uploaded ${file.name}.`, { type: 'success' });
  },

  /** Does what the browser would after a real navigation, so that a screen reader hears of it. */
  announce(_, { target }) {
    const heading = target.querySelector('h2');
    document.title = `${heading.textContent} · File manager · Knockon`;
    if (route() !== firstRoute) heading.focus();
  },
});
