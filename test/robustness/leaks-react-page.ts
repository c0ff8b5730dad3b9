// The page's side of test/robustness/leaks-react.test.ts, which bundles it.
import { createElement, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as wrappers from '../../adapters/react/index.js';
import { applyBindings, cleanNode } from '../../src/entries/index.js';
import { comeAndGo, createStage } from './leaks-routes.js';
import { COMPONENTS, elementSubject, leakySubject, ROWS, TAGS } from './leaks-subjects.js';
import { leftBy, survivors } from './leaks-watch.js';

function BoundRow({ props }) {
  const ref = useRef();
  wrappers.useObservable(props.name);
  useLayoutEffect(() => {
    const node = ref.current;
    node.innerHTML = ROWS.markup;
    applyBindings({ props }, node);
    return () => void cleanNode(node);
  }, [props]);
  return createElement('ul', { ref });
}

function toReact({ tag, props }, key) {
  if (tag === ROWS.tag) return createElement(BoundRow, { key, props });
  const wrapper = Object.values(wrappers).find(
    ({ displayName }) => displayName?.toLowerCase() === tag.replaceAll('-', ''),
  );
  return createElement(wrapper ?? tag, { key, ...props }, wrapper && createElement('button', null, 'Child'));
}

const OTHERS = {
  ...COMPONENTS,
  'bound rows': ROWS,
  leaky: leakySubject('leaky-tag', (element, shared) => shared.subscribe(() => element.id)),
};

async function leaksOf(name, count) {
  const subject = OTHERS[name] ?? elementSubject(name, true);
  const stage = createStage(count);
  // React listens on the root and the document for as long as they last.
  const root = createRoot(stage);
  const show = (length) =>
    flushSync(() => root.render(Array.from({ length }, (_, key) => toReact(subject, key))));
  const route = () => {
    show(count);
    return () => {
      show(0);
      // React keeps the tree before the current one.
      show(0);
    };
  };
  let references;
  const left = await leftBy(subject.observables, async () => {
    references = await comeAndGo(stage, route, subject, count);
  });
  const alive = await survivors(references);
  root.unmount();
  stage.remove();
  // Read after the collection, so that the observables have lived through it.
  return subject.observables && { left, alive };
}

Object.assign(window, { leaksOf, TAGS });
