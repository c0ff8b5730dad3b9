import { components, observable } from 'knockon';
import 'knockon/elements/loading-button';
import 'knockon/elements/radio-group';

// It stands for the network. An application would write `load: () => import('./orders-page.js')`.
const slowly = () => new Promise((resolve) => setTimeout(resolve, 800));
let attempts = 0;

components.register('profile-page', { template: '<p>Signed in as <b data-bind="text: user"></b>.</p>' });

components.register('orders-page', {
  async load() {
    await slowly();
    return { template: '<p><b data-bind="text: user"></b> has 3 open orders.</p>' };
  },
});

components.register('reports-page', {
  async load() {
    await slowly();
    if (++attempts === 1) throw new Error('The network is down.');
    return { template: '<p>Sales are up by 12%.</p>' };
  },
});

const page = observable('profile-page');
const choice = document.querySelector('#page');
const outlet = document.querySelector('#outlet');

choice.value = page;
outlet.name = page;
outlet.params = { user: 'Ada' };

document.querySelector('#retry').addEventListener('click', () => {
  // The button is about to be hidden, and would take the focus with it.
  choice.focus();
  outlet.reload();
});
