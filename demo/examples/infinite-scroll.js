import { html } from 'knockon';
import 'knockon/elements/infinite-scroll';

let failed = false;

const messages = document.querySelector('#messages');
Object.assign(messages.style, { height: '18rem', overflow: 'auto' });
messages.renderItem = (number) => html`Message <b>${number}</b>`;
messages.load = async ({ offset, page }) => {
  await new Promise((resolve) => setTimeout(resolve, 400));
  if (page === 2 && !failed) {
    failed = true;
    throw new Error('The connection dropped.');
  }
  return offset < 60 ? Array.from({ length: 10 }, (_, index) => offset + index + 1) : [];
};

document.querySelector('#comments').load = ({ page }) => ({
  items: [`Comment ${page + 1}`],
  done: page === 2,
});
