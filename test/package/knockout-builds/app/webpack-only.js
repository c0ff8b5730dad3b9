/* global provided */
// webpack lets a module write to the namespace of a CommonJS module, and can supply a free variable.
// It also answers `define`, without which these two plugins need globals.
import 'knockout-sortable';
import 'knockout-switch-case';
import * as star from 'knockout';

const handler = () => {};
const writable = star;
writable.onError = handler;
window.seen = [
  provided.onError === handler,
  provided.observable(1)(),
  ['switch', 'sortable'].every((key) => star.bindingHandlers[key]),
];
