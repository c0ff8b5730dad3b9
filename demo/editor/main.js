import { applyBindings, observable, observableArray, pureComputed } from 'knockon';
import { dirtyFlag, draft, snapshot } from 'knockon/editing';
import 'knockon/elements';
import { fromJS } from 'knockon/mapping';
import 'knockon/numeric';
import { resource } from 'knockon/resource';
import 'knockon/validation';

function createProduct({ data }) {
  const product = fromJS(data);
  product.name.extend({ required: true, maxLength: 40 });
  product.supplier.email.extend({ required: true, email: true });
  product.price.extend({ numeric: { precision: 2, min: 0, locale: 'en' } });
  product.price.formatted.extend({
    required: true,
    validation: {
      validator: (_, isReadable) => isReadable(),
      params: product.price.isReadable,
      message: 'Enter a price, such as 1,234.50.',
    },
  });
  return product;
}

const products = observableArray();
const changes = dirtyFlag(products);
let loaded = snapshot(products);

const catalogue = resource(async (signal) => {
  const response = await fetch('products.json', { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.json();
});

catalogue.value.subscribe((rows) => {
  products(fromJS(rows, { create: createProduct })());
  changes.reset();
  loaded = snapshot(products);
});

// The dialog is open while this holds a draft, and empties it on closing.
const editing = observable(null);

applyBindings({
  products,
  changes,
  editing,
  status: pureComputed(() => {
    if (catalogue.loading()) return 'Loading…';
    if (catalogue.error()) return `The products did not load: ${catalogue.error().message}.`;
    return changes.isDirty() ? 'Changed' : 'No changes';
  }),
  edit: (product) => editing(draft(product)),
  // The fields take their validity from the draft, so an invalid form is never submitted.
  save() {
    editing().commit();
    editing(null);
  },
  // Each of these two disables its own button, so it hands the focus on.
  revert(product) {
    document.querySelector('#name').focus();
    product.revert();
  },
  undoAll() {
    document.querySelector('#products').focus();
    loaded.restore();
  },
});
