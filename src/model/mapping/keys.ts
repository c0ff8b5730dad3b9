import { isDate } from '../../signals/is-date.js';
import { isObservable, isWritableObservable, unwrap } from '../../signals/checks.js';
import { ignoreDependencies } from '../../signals/context.js';
import type { ObservableArray } from '../../signals/types.js';
import { callbackAt, runCreate, runUpdate, SKIP, type Place } from './place.js';
import { inSession } from './session.js';
import type { MappedArray, PropertyOptions } from './types.js';

type Key = PropertyOptions['key'];

/** The key of an item, or the item itself if it has none. */
function keyOf(item: unknown, key: Key): unknown {
  return ignoreDependencies(() => unwrap((item == null ? item : key?.(item)) ?? item));
}

/** A key in the form in which it is compared. An id that a form field has turned into text still matches. */
export function identify(item: unknown, key: Key): unknown {
  const id = keyOf(item, key);
  return key && (typeof id === 'number' || isDate(id)) ? `${+id}` : id;
}

function addRow(array: ObservableArray, data: unknown, place: Place): unknown {
  const created = place.callbacks.create ? runCreate(data, { ...place, isRow: true }) : data;
  if (created === SKIP) return undefined;
  let row = runUpdate(created, data, place, created);
  if (row !== created && isWritableObservable(created)) {
    created(row);
    row = created;
  }
  array.push(row);
  return row;
}

/** Gives `array` the methods that find rows by key. They are bound, so that they work as event handlers. */
export function addKeyedMethods(array: ObservableArray, place: Place): void {
  const key = callbackAt(place, 'key');
  const among = (items?: readonly unknown[]): ((row: unknown) => boolean) => {
    const ids = new Set(items?.map((item) => identify(item, key)));
    return (row) => !items || ids.has(identify(row, key));
  };
  const matching = (itemOrTest: unknown): ((row: unknown) => unknown) =>
    typeof itemOrTest === 'function' && !isObservable(itemOrTest)
      ? (row): unknown => itemOrTest(keyOf(row, key))
      : among([itemOrTest]);

  Object.assign(array, {
    mappedIndexOf: (item) => array().findIndex(among([item])),
    mappedGet: (item) => array().find(among([item])),
    mappedRemove: (itemOrTest) => array.remove(matching(itemOrTest)),
    mappedRemoveAll: (items) => array.remove(among(items)),
    mappedDestroy: (itemOrTest) => array.destroy(matching(itemOrTest)),
    mappedDestroyAll: (items) => array.destroy(among(items)),
    mappedCreate(data) {
      if (array.peek().some(among([data])))
        throw new Error('There already is an object with the key that you specified.');
      return inSession(() => addRow(array, data, place));
    },
  } satisfies Partial<MappedArray>);
}
