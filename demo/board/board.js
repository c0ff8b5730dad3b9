// The board's state and what can be done to it. Nothing here touches the page.
import { batch, observable, observableArray, pureComputed } from 'knockon';

const STATUS = {
  review: { name: 'Under review', type: 'warning' },
  planned: { name: 'Planned', type: 'info' },
  shipped: { name: 'Shipped', type: 'success' },
  declined: { name: 'Declined', type: 'danger' },
};

class Idea {
  /** The visitor's own vote: 'like', 'dislike' or null. */
  vote = observable(null);

  constructor(title, details = '', status = STATUS.review, likes = 0, dislikes = 0) {
    this.title = observable(title);
    this.details = observable(details);
    this.status = status;
    this.likes = pureComputed(() => likes + Number(this.vote() === 'like'));
    this.dislikes = pureComputed(() => dislikes + Number(this.vote() === 'dislike'));
    this.score = pureComputed(() => this.likes() - this.dislikes());
  }
}

export const ideas = observableArray([
  new Idea(
    'Work offline',
    'Keep my notes editable on the train, and sync them when I am back online.',
    STATUS.planned,
    48,
    2,
  ),
  new Idea(
    'Dark theme',
    'Follow the system setting, so that late nights are easier on the eyes.',
    STATUS.shipped,
    41,
    3,
  ),
  new Idea(
    'Share a note by link',
    'Let people without an account read a note, until I revoke the link.',
    STATUS.review,
    29,
    4,
  ),
  new Idea(
    'Export to Markdown',
    'One file for each note, with its images in a folder beside it.',
    STATUS.planned,
    19,
    1,
  ),
  new Idea(
    'Keyboard shortcuts',
    'Create, find and archive notes without reaching for the mouse.',
    STATUS.shipped,
    12,
  ),
  new Idea(
    'Typewriter sounds',
    'A clack for every key and a bell at the end of the line.',
    STATUS.declined,
    9,
    6,
  ),
]);

export const search = observable('');
export const selected = observable(ideas()[0]);
/** The idea that is open in the editor, or null. */
export const editing = observable(null);

export const matches = pureComputed(() => {
  const query = search().trim().toLowerCase();
  return ideas().filter((idea) => idea.title().toLowerCase().includes(query));
});

export const summary = pureComputed(() => {
  const voted = ideas().filter((idea) => idea.vote()).length;
  return `${matches().length} of ${ideas().length} shown · you voted on ${voted}`;
});

/** The demo has no server, so this takes as long as a request might. */
function roundTrip() {
  return new Promise((resolve) => setTimeout(resolve, 600));
}

export async function post(title) {
  await roundTrip();
  const idea = new Idea(title.trim());
  batch(() => {
    ideas.push(idea);
    search('');
    selected(idea);
  });
}

export async function save(idea, title, details) {
  await roundTrip();
  batch(() => {
    idea.title(title.trim());
    idea.details(details.trim());
  });
}

export async function remove(idea) {
  await roundTrip();
  batch(() => {
    const index = matches().indexOf(idea);
    ideas.remove(idea);
    if (selected() === idea) selected(matches()[index] ?? matches().at(-1) ?? null);
  });
}
