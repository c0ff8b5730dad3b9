import { matchItems } from '../../signals/array-match.js';
import { isObservable, isObservableArray, peek, unwrap } from '../../signals/checks.js';
import { observable } from '../../signals/observable.js';
import { observableArray } from '../../signals/observable-array.js';
import { isRecord } from '../../signals/to-js.js';
import { addKeyedMethods, identify } from './keys.js';
import { convert, descend, pathTo } from './paths.js';
import { callbackAt, runCreate, runUpdate, SKIP, type Place } from './place.js';
import { callbacksFor, inherit, settingsOf } from './settings.js';
import type { RowStatus } from './types.js';
import { hasParts, namesOf, write } from './values.js';

type Model = Record<string, unknown>;

/** The data being mapped further up, in outer calls too, with its models. Meeting it again is a cycle. */
const ancestors = /* @__PURE__ */ new Map<unknown, unknown>();

/** Runs `callback` with `data` among the ancestors. */
function withAncestor(data: unknown, model: unknown, callback: () => void): void {
  const outer = ancestors.get(data);
  ancestors.set(data, model);
  try {
    callback();
  } finally {
    if (outer) ancestors.set(data, outer);
    else ancestors.delete(data);
  }
}

function mapLeaf(existing: unknown, data: unknown, place: Place): unknown {
  const { create, update } = place.callbacks;
  let held = existing;
  if (!isObservable(held)) {
    if (typeof data === 'function' && !create) return data;
    held = create ? runCreate(data, place) : observable(data);
    if (!update) return held;
  }
  const value = runUpdate(held, data, place, data);
  if (!isObservable(held)) return held === SKIP ? held : value;
  if (value !== held) write(held, value);
  return held;
}

function mapProperty(model: Model, name: string, data: unknown, outer: Place): void {
  const { settings, seen } = outer;
  const path = pathTo(outer.path, name);
  if (settings.ignore.includes(path)) return;
  const isCopied = settings.copy.includes(path);
  const list = isCopied ? 'copiedProperties' : 'mappedProperties';
  const own = settingsOf(model);
  if (own) own[list][name] = true;
  if (!outer.path) settings[list][name] = true;

  let result = data;
  if (!isCopied) {
    // What every object inherits, such as `constructor`, is not a value of this one.
    const existing = name in Object.prototype && !Object.hasOwn(model, name) ? undefined : model[name];
    const callbacks = callbacksFor(settings, name);
    result = mapValue(existing, data, { settings, callbacks, path, parent: model, seen });
    if (isObservable(existing)) return;
    const isCreated = callbacks.create && !Array.isArray(data);
    const isUnobserved = settings.observe.length && !settings.observe.includes(path) && !isCreated;
    if (existing !== undefined || isUnobserved) result = peek(result);
  }
  // Like a read-only computed, a getter or a frozen property keeps its value.
  Reflect.set(model, name, result);
}

function mapRecord(existing: unknown, data: Model, place: Place): unknown {
  const { create, update } = place.callbacks;
  const held = peek(existing);
  const isNew = !isRecord(held);
  const [known, creator] = place.seen.get(data) ?? [];
  if (known && (isNew ? creator === create : known === held)) return known;

  if (update || (create && isNew)) {
    const target = create && isNew ? runCreate(data, place) : existing;
    const result = runUpdate(target, data, place, target);
    if (create) place.seen.set(data, [result, create]);
    return result;
  }
  const model = isNew ? {} : held;
  place.seen.set(data, [model, create]);
  // A part that was mapped by a call of its own keeps the callbacks that it was given then.
  const own = place.path && settingsOf(model);
  const inner = own ? { ...place, settings: inherit(own, place.settings) } : place;
  withAncestor(data, model, () =>
    namesOf(data).forEach((name) => mapProperty(model, name, data[name], inner)),
  );
  return model;
}

/** One call of `arrayChanged`, and the key or position that decides when it is made. */
type RowEvent = [status: RowStatus, row: unknown, rank: string | number];

function byRank([, , a]: RowEvent, [, , b]: RowEvent): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

function mapArray(existing: unknown, data: unknown[], place: Place): unknown {
  const key = callbackAt(place, 'key');
  const arrayChanged = callbackAt(place, 'arrayChanged');
  const { create } = place.callbacks;
  const array = isObservable(existing) ? existing : observableArray();
  // The methods outlive this call, and must not keep its data alive.
  if (isObservableArray(array)) addKeyedMethods(array, { ...place, seen: new Map() });

  const held = peek(existing);
  const before: unknown[] = Array.isArray(held) ? held : [];
  const oldIds = Array.from(before, (row) => identify(row, key));
  const newIds = Array.from(data, (item) => identify(item, key));
  const origins = matchItems(oldIds, newIds);
  const rows: unknown[] = [];
  const events: RowEvent[] = [];
  const parent = place.isRow ? array : (place.parent ?? array);
  withAncestor(data, array, () =>
    origins.forEach((origin, index) => {
      const path = `${place.path}[${index}]`;
      const old = before[origin];
      let row = mapValue(old, data[index], { ...place, path, parent, isRow: true });
      if (row === SKIP) return;
      if (!create && row !== old) row = peek(row);
      rows.push(row);
      // With no key, the events go by position, and a retained row comes after a deleted one of the same index.
      const rank = key ? String(newIds[index]) : index + (origin < 0 ? 0 : 0.5);
      if (arrayChanged) events.push([origin < 0 ? 'added' : 'retained', row, rank]);
    }),
  );
  write(array, rows);

  if (arrayChanged) {
    const kept = new Set(origins);
    before.forEach((row, index) => {
      if (!kept.has(index)) events.push(['deleted', row, key ? String(oldIds[index]) : index]);
    });
    events.sort(byRank);
    for (const [status, row] of events) arrayChanged.call(place.callbacks, status, row);
  }
  return array;
}

/** Maps `given` over what is there, and returns what belongs there now. An observable is written and kept. */
export function mapValue(existing: unknown, given: unknown, place: Place): unknown {
  const { settings, path } = place;
  const data = unwrap(given);
  const { create, update } = place.callbacks;
  // An observable in the data is shared with the view model, unless it has rows to map.
  if (isObservable(given) && existing === undefined && !create && !update && !Array.isArray(data))
    return given;
  const converter = settings.converters?.find((each) => each.fromJS && each.matches?.(data, path));
  if (converter) {
    const value = convert(path, () => converter.fromJS?.(data));
    return mapLeaf(existing, value, place);
  }
  if (!Array.isArray(data) && !(path ? hasParts(data, settings) : isRecord(data)))
    return mapLeaf(existing, data, place);

  const result =
    (path && ancestors.get(data)) ||
    descend(path, () =>
      Array.isArray(data) ? mapArray(existing, data, place) : mapRecord(existing, data as Model, place),
    );
  if (result === existing || result === SKIP) return result;
  write(existing, peek(result));
  return isObservable(existing) ? existing : result;
}
