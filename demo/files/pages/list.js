import { bindingTemplate, effect, observable, pureComputed } from 'knockon';
import 'knockon/elements/data-table';
import 'knockon/elements/text-input';
import { formatDate, formatSize, typeOf } from '../format.js';
import { link, remember } from '../router.js';
import { files, listing } from '../store.js';
import './dialogs.js';

const narrow = matchMedia('(width < 40rem)');
const isNarrow = observable(narrow.matches);
narrow.addEventListener('change', () => isNarrow(narrow.matches));

const NAME_CELL = `
  <a part="file" data-bind="attr: { href: $parent.link('file', { name: name() }) }">
    <span part="type" aria-hidden="true" data-bind="text: $parent.typeOf(name())"></span>
    <span data-bind="text: name"></span>
  </a>`;

const ACTIONS_CELL = `
  <div part="actions">
    <loading-button variant="ghost" size="small"
      data-bind="click: () => $parent.renaming($data), attr: { 'aria-label': 'Rename ' + name() }">
      <svg part="icon" viewBox="0 0 24 24"><path d="M4 20l1-5L16 4l4 4L9 19zM13 7l4 4" /></svg>
    </loading-button>
    <loading-button variant="ghost" size="small"
      data-bind="click: () => $parent.deleting($data), attr: { 'aria-label': 'Delete ' + name() }">
      <svg part="icon" viewBox="0 0 24 24"><path d="M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13" /></svg>
    </loading-button>
  </div>`;

class ListPage {
  files = files;
  listing = listing;
  link = link;
  typeOf = typeOf;
  renaming = observable(null);
  deleting = observable(null);

  constructor({ q = '', sort = 'name', order }) {
    this.search = observable(q);
    this.sort = observable(sort);
    this.order = observable(order === 'descending' ? order : 'ascending');
    effect(() =>
      remember('', {
        q: this.search(),
        sort: this.sort() !== 'name' && this.sort(),
        order: this.order() !== 'ascending' && this.order(),
      }),
    );

    // Given the text itself, the table would also search sizes and dates.
    this.filter = pureComputed(() => {
      const text = this.search().trim().toLowerCase();
      return (file) => file.name().toLowerCase().includes(text);
    });

    const columns = [
      { field: 'name', label: 'Name', sortable: true, render: bindingTemplate(NAME_CELL, this) },
      { field: 'size', label: 'Size', sortable: true, align: 'end', render: (file) => formatSize(file.size) },
      { field: 'modified', label: 'Modified', sortable: true, render: (file) => formatDate(file.modified) },
      { label: 'Actions', align: 'end', render: bindingTemplate(ACTIONS_CELL, this) },
    ];
    this.columns = pureComputed(() => columns.filter(({ field }) => !isNarrow() || field !== 'modified'));
  }
}

export default {
  viewModel: ListPage,
  template: `
    <div class="row spread">
      <h2 tabindex="-1">All files</h2>
      <div class="row tools">
        <text-input id="search" type="search" aria-label="Search files" placeholder="Search" clearable
          params="value: search"></text-input>
        <loading-button id="refresh" variant="secondary" params="action: listing.reload">Refresh</loading-button>
      </div>
    </div>
    <data-table label="Files"
      params="rows: files, columns: columns, filter: filter, sortField: sort, sortDirection: order">
      <span slot="empty" data-bind="text: files().length ? 'No file has that name.' : 'No files yet.'"></span>
    </data-table>
    <file-dialogs params="renaming: renaming, deleting: deleting"></file-dialogs>`,
};
