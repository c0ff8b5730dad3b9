import type { ReactiveElement } from 'lit';
import { cellOf, type Cell } from '../../element/cell.js';
import { followSplices, logSplice } from '../../signals/array-edits.js';
import { isObservableArray } from '../../signals/checks.js';
import { isInGraph } from '../../signals/foreign.js';
import { observableMethods } from '../../signals/observable.js';
import { observableArrayMethods } from '../../signals/observable-array.js';
import { own } from '../../signals/scope.js';
import type { Observable } from '../../signals/types.js';
import { announceLink, withSourceMembers } from './source-members.js';

/** A prop that holds an array has the methods of an observable array, and a linked one the members of its source. */
function giveMembers(cell: Cell, isArray?: boolean): void {
  const { signal, source } = cell;
  const holdsArray =
    isArray ||
    Object.prototype.isPrototypeOf.call(observableArrayMethods, signal) ||
    Array.isArray(signal.peek()) ||
    isObservableArray(source);
  const methods = holdsArray ? observableArrayMethods : observableMethods;
  Object.setPrototypeOf(signal, source ? withSourceMembers(cell, methods) : methods);
}

/** Passes the source's splices on, so that a list of the prop follows a push without comparing all its rows. */
function relaySplices(cell: Cell): void {
  const { signal, source } = cell;
  const takeSplices = source && isInGraph(source) && followSplices(source);
  cell.mutated = (): void => {
    const splices = takeSplices ? takeSplices() : undefined;
    if (splices?.length === 1) logSplice(signal, splices[0]);
  };
}

function relinked(cell: Cell): void {
  giveMembers(cell);
  relaySplices(cell);
  announceLink(cell);
}

/** The observable that a view model gets for a prop. It follows the property's link until the running scope ends. */
export function propSignal(host: ReactiveElement, key: string, isArray?: boolean): Observable {
  const cell = own(cellOf(host, key).hold());
  cell.relinked = relinked;
  giveMembers(cell, isArray);
  if (cell.source) relaySplices(cell);
  return cell.signal;
}
