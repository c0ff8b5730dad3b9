import { applyBindings, observable, observableArray } from 'knockon';
import '../recipes/recipe-source.js';
import './my-button.js';
import './my-like.js';
import './my-list.js';
import './my-modal.js';

// The markup is read before it is bound, so it shows as it was written.
for (const source of document.querySelectorAll('source-code')) {
  const markup = source.closest('section').querySelector('.example').innerHTML;
  const [indent] = markup.match(/\n */);
  source.code = markup.replaceAll(indent, '\n').trim();
}

class Page {
  sent = observable('');
  saved = observable('');
  isOffline = observable(false);
  answer = observable('');
  picked = observable('');
  unit = 'crates';
  fruit = observableArray([
    { name: 'Apples', stock: 12 },
    { name: 'Pears', stock: 3 },
    { name: 'Plums', stock: 7 },
  ]);

  send = (form) => this.sent(`Sent: ${new URLSearchParams(new FormData(form))}`);

  save = async () => {
    this.saved('Saving…');
    await new Promise((resolve) => setTimeout(resolve, 800));
    if (this.isOffline()) throw new Error('The server cannot be reached.');
    return 'Saved.';
  };
  onDone = (page, { detail }) => this.saved(detail);
  onFail = (page, { detail }) => this.saved(detail.message);

  ask = () => document.querySelector('my-modal').show();
  onClose = (page, { detail }) => this.answer(detail === 'delete' ? 'Deleted.' : 'Kept.');

  onPick = (page, { detail }) => this.picked(`You picked ${detail.name}.`);
}

applyBindings(new Page(), document.querySelector('main'));
