// Links the page's elements to the board's observables.
import { effect } from 'knockon';
import 'knockon/elements';
import { editing, matches, post, save, search, selected, summary } from './board.js';
import './idea-card.js';

const find = (selector) => document.querySelector(selector);

find('#search').value = search;
find('#ideas').items = matches;
find('#ideas').value = selected;
find('idea-card').idea = selected;
find('#editor').item = editing;
effect(() => {
  find('#summary').textContent = summary();
});

// Deleting the last idea on show takes away the button that has the focus.
selected.subscribe((idea) => {
  if (!idea && find('idea-card').matches(':focus-within')) find('#search').focus();
});

// A submit button runs its action once the form is valid. The browser need not go anywhere.
document.addEventListener('submit', (event) => event.preventDefault());

const suggestion = find('#suggest');
find('#post').action = async () => {
  const { title } = suggestion.elements;
  const text = title.value;
  await post(text);
  // The visitor may have started on the next idea meanwhile.
  if (title.value === text) suggestion.reset();
};

// The editor works on a copy, so that cancelling changes nothing.
const draft = find('#edit').elements;
editing.subscribe((idea) => {
  if (!idea) return;
  draft.title.value = idea.title();
  draft.details.value = idea.details();
});
find('#save').action = async () => {
  const idea = editing();
  await save(idea, draft.title.value, draft.details.value);
  if (editing() === idea) editing(null);
};
