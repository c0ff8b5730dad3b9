// Runs in Node, because observables cannot be sent there.
import { observable, observableArray } from '../../src/signals/index.js';
import { asText } from './ssr-server.js';

/** Renders `tag` from observables, and counts the subscriptions that this leaves on them. */
export async function fromObservables(tag) {
  const label = observable('Pear');
  const options = observableArray([
    { value: 1, label: 'Apple' },
    { value: 2, label },
  ]);
  const value = observable(2);
  const html = await asText({ tag, properties: { options, value } });
  return { html, subscriptions: [label, options, value].map((each) => each.getSubscriptionsCount()) };
}
