import { components, observable, pureComputed } from 'knockon';
import 'knockon/elements/modal-dialog';
import 'knockon/elements/text-input';
import 'knockon/validation';
import { nameProblem } from '../limits.js';
import { find, remove, rename } from '../store.js';

const toasts = document.querySelector('toast-stack');

/** Closes a dialog once its request has succeeded. After a failure it stays as it is, to be tried again. */
async function attempt(item, request, success) {
  const file = item();
  toasts.clear();
  try {
    await request(file);
    if (item() === file) item(null);
    toasts.show(success, { type: 'success' });
  } catch (error) {
    toasts.show(error, { type: 'danger', duration: 0 });
  }
}

const nameDraft = (file) =>
  observable(file.name.peek()).extend({
    validation: [
      { validator: (name) => !nameProblem(name.trim()), message: (_, name) => nameProblem(name().trim()) },
      { validator: (name) => (find(name.trim()) ?? file) === file, message: 'Another file has that name.' },
    ],
  });

components.register('file-dialogs', {
  // Each dialog is open while its observable holds a file, and empties it on closing.
  viewModel: function ({ renaming, deleting }, { element }) {
    Object.assign(this, { renaming, deleting });
    this.draft = pureComputed(() => renaming() && { name: nameDraft(renaming()) });

    // The field takes its validity from the draft, so this never runs for a bad name.
    this.rename = () => {
      const name = this.draft().name().trim();
      return attempt(renaming, (file) => rename(file, name), `Renamed to ${name}.`);
    };
    this.remove = () => attempt(deleting, remove, `Deleted ${deleting().name()}.`);

    // Focus cannot return to a button whose row has gone.
    this.keepFocus = () => {
      if (document.activeElement.localName !== 'data-table') element.parentNode?.querySelector('h2').focus();
    };
  },
  template: `
    <modal-dialog id="rename" heading="Rename file" params="item: renaming" data-bind="event: { close: keepFocus }">
      <!-- ko with: draft -->
      <form class="stack" data-bind="submit: () => false">
        <!-- Handling "invalid" keeps the browser's bubble from covering the field's own message. -->
        <text-input label="Name" autocomplete="off" spellcheck="false" params="value: name"
          data-bind="event: { invalid: () => $element.focus() }"></text-input>
        <div class="row end">
          <loading-button variant="secondary" commandfor="rename" command="close">Cancel</loading-button>
          <loading-button type="submit" params="action: $component.rename">Rename</loading-button>
        </div>
      </form>
      <!-- /ko -->
    </modal-dialog>

    <modal-dialog id="delete" heading="Delete this file?" params="item: deleting" data-bind="event: { close: keepFocus }">
      <p><b data-bind="text: deleting()?.name"></b> will be gone for good.</p>
      <loading-button slot="footer" variant="secondary" commandfor="delete" command="close">Cancel</loading-button>
      <loading-button slot="footer" variant="danger" params="action: remove">Delete</loading-button>
    </modal-dialog>`,
});
