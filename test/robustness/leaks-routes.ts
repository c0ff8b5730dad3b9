// The ways in which things come and go. Each route fills `stage`, and returns what empties it again.
import { applyBindings, observable, observableArray, whenReady } from '../../src/entries/index.js';
import { nextTurn } from './leaks-watch.js';

function byOtherCode(remove) {
  return (stage, { markup, props, observables, endsOnUpdate }, count) => {
    stage.innerHTML = markup.repeat(count);
    applyBindings({ props }, stage);
    return () => {
      remove(stage);
      if (endsOnUpdate) Object.values(observables).forEach((each) => each.valueHasMutated());
    };
  };
}

export const ROUTES = {
  'remove()': byOtherCode((stage) => [...stage.children].forEach((child) => child.remove())),

  innerHTML: byOtherCode((stage) => (stage.innerHTML = '')),

  if(stage, { markup, props }, count) {
    const shown = observable(false);
    stage.innerHTML = `<div data-bind="if: shown">${markup.repeat(count)}</div>`;
    applyBindings({ props, shown }, stage);
    shown(true);
    return () => shown(false);
  },

  foreach(stage, { markup, props }, count) {
    const rows = observableArray();
    stage.innerHTML = `<div data-bind="foreach: rows">${markup}</div>`;
    applyBindings({ rows }, stage);
    rows(Array.from({ length: count }, () => ({ props })));
    return () => {
      rows.shift();
      rows.removeAll();
    };
  },
};

/** A place in the document. Laying out a crowd would take most of the time, so that is not shown. */
export function createStage(count) {
  const stage = document.body.appendChild(document.createElement('div'));
  stage.hidden = count > 100;
  return stage;
}

const subscriptionsOf = ({ observables }) =>
  Object.values(observables).reduce((sum, each) => sum + each.getSubscriptionsCount(), 0);

/** Creates `count` of `subject`, lets them render, and removes them. Returns weak references to them. */
export async function comeAndGo(stage, route, subject, count) {
  // Components that an earlier route has removed keep their subscriptions until the task is over.
  await nextTurn();
  const before = subscriptionsOf(subject);
  const remove = route(stage, subject, count);
  await whenReady(stage);
  const elements = [...stage.querySelectorAll(subject.tag)];
  for (const element of elements) subject.use?.(element);
  await whenReady(stage);
  await nextTurn();
  const made = subscriptionsOf(subject) - before;
  remove();
  if (elements.length !== count || made < count || stage.querySelector(subject.tag)) {
    throw new Error(
      `Expected ${count} <${subject.tag}> to come and go: ${elements.length} made ${made} subscriptions.`,
    );
  }
  return elements.map((element) => new WeakRef(element));
}
