import { html, types } from 'knockon';

export default {
  props: { authorName: types.string },
  template: ({ authorName }: { authorName(): string }) => html`<p>By ${authorName()}</p>`,
};
