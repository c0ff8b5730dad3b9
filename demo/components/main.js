import 'knockon/elements';
import ko from 'knockon/ko';

ko.components.register('product-list', {
  template: `
    <ul class="stack" data-bind="foreach: products">
      <li class="row bottom">
        <text-input class="grow" label="Product" data-bind="textInput: name"></text-input>
        <like-widget params="value: vote, label: name"></like-widget>
      </li>
    </ul>`,
});

ko.components.register('vote-summary', { load: () => import('./vote-summary.js') });

const product = (name, vote) => ({ name: ko.observable(name), vote: ko.observable(vote) });

ko.applyBindings({
  views: [
    { name: 'product-list', title: 'Products' },
    { name: 'vote-summary', title: 'Summary' },
  ],
  view: ko.observable('product-list'),
  products: [product('Garlic bread', 'like'), product('Seaweed crisps', null), product('Cold brew', null)],
});
