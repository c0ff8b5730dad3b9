import { components, observable, observableArray, pureComputed } from 'knockon';
import 'knockon/elements/like-widget';

function product(name, othersLikes, firstVote = null) {
  const vote = observable(firstVote);
  return { name, vote, likes: pureComputed(() => othersLikes + (vote() === 'like' ? 1 : 0)) };
}

components.register('product-votes', {
  viewModel: class {
    products = observableArray([
      product('Garlic bread', 41, 'like'),
      product('Seaweed crisps', 7),
      product('Cold brew', 23),
    ]);
    liked = pureComputed(() => this.products().filter(({ vote }) => vote() === 'like'));
  },
  template: `
    <!-- ko foreach: products -->
    <div class="row spread">
      <b data-bind="text: name"></b>
      <like-widget params="value: vote, likes: likes"
        data-bind="attr: { 'aria-label': name }"></like-widget>
    </div>
    <!-- /ko -->
    <output data-bind="text: 'You like ' + liked().length + ' of ' + products().length">
    </output>`,
});
