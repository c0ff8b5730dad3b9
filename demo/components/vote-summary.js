import ko from 'knockon/ko';

export default {
  viewModel: class {
    row = ko.bindingTemplate('You like <b data-bind="text: name"></b>');

    constructor({ products }) {
      this.liked = ko.pureComputed(() => products.filter(({ vote }) => vote() === 'like'));
    }
  },
  template: `
    <list-group label="Liked products" params="items: liked, renderItem: row">
      <span slot="empty">You have liked nothing yet.</span>
    </list-group>`,
};
