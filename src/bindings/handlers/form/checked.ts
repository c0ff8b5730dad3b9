import { isObservableArray, isWritableObservable, unwrap } from '../../../signals/checks.js';
import { pureComputed } from '../../../signals/computed.js';
import { detached } from '../../../signals/context.js';
import { nodeEffect } from '../../apply/node-effect.js';
import type { Accessor, AllBindings, BindingHandler } from '../../core/handler.js';
import { isCustom } from '../../dom/custom-elements.js';
import { listen } from '../../dom/listen.js';
import { followProperty, whenUpgraded, type Field } from './custom-field.js';
import { giveUniqueName } from './unique-name.js';
import { bindValue } from './value.js';
import { writeValueToProperty } from './write-value.js';

/** Adds or removes each item. The array is changed in place, since a plain one has no other way to be written. */
function setMembers(model: unknown, changes: [item: unknown, isMember: boolean][]): void {
  const items = (unwrap(model) ?? []) as unknown[];
  const notifiesItself = isObservableArray(model as object) && unwrap(model) === items;
  const target = notifiesItself ? (model as unknown[]) : items;
  for (const [item, isMember] of changes) {
    // Unlike `indexOf`, this finds NaN, as `includes` does when the box is shown.
    const index = items.findIndex((each) => each === item || Object.is(each, item));
    if (isMember && index < 0) target.push(item);
    else if (!isMember && index >= 0) target.splice(index, 1);
  }
  if (!notifiesItself && isWritableObservable(model)) model(items);
}

function bindChecked(field: Field, valueAccessor: Accessor, allBindings: AllBindings): void {
  const isRadio = field.type === 'radio' || field.role === 'radio';
  const hasCheckedValue = allBindings.has('checkedValue');
  const isBound = hasCheckedValue || allBindings.has('value');
  // A computed caches the value, because an expression that makes an object would make a new one on each read.
  const bound = pureComputed(() =>
    isBound ? unwrap(allBindings.get(hasCheckedValue ? 'checkedValue' : 'value')) : undefined,
  );
  let isList = false;
  /** The state that the model last agreed with. A click fires `change` too, which must not save it a second time. */
  let modelState: boolean | undefined;
  let last: { value: unknown } | undefined;

  const hasOwnValue = (): boolean => hasCheckedValue || isRadio || isList;
  /** What the field stands for in the model; nothing, if the model is a flag. */
  const ownValue = (): unknown => {
    if (!hasOwnValue()) return undefined;
    return isBound ? bound() : field.value;
  };

  const save = (): void => {
    const checked = !!field.checked;
    modelState = checked;
    const own = ownValue();
    if (isList) {
      setMembers(valueAccessor(), [[own, checked]]);
      return;
    }
    if (isRadio && !checked) return;
    const isFlag = !isRadio && own === undefined;
    const ownIfChecked = checked ? own : undefined;
    writeValueToProperty(valueAccessor(), allBindings, 'checked', isFlag ? checked : ownIfChecked, true);
  };
  const saveIfChanged = (): void => {
    if (!!field.checked !== modelState) save();
  };

  /** A checked field stays checked when it comes to stand for something else, so the model has to follow. */
  const replace = (old: unknown): void => {
    if (!field.checked) return;
    if (!isList) {
      save();
      return;
    }
    setMembers(valueAccessor(), [
      [ownValue(), true],
      [old, false],
    ]);
  };

  if (isRadio && !field.name) giveUniqueName(field);
  // A native field tells the model before `click` handlers run. A custom one may not have toggled by then.
  if (isCustom(field)) listen(field, 'input', saveIfChanged);
  else listen(field, 'click', save);
  listen(field, 'change', saveIfChanged);

  nodeEffect(field, () => {
    const previous = last;
    last = { value: bound() };
    if (previous && !Object.is(previous.value, last.value) && hasOwnValue()) {
      detached(() => replace(previous.value));
    }
    const model = unwrap(valueAccessor());
    // An array that the field itself stands for is its answer, and not a list of answers.
    isList ||= !isRadio && Array.isArray(model) && !(hasCheckedValue && model === last.value);
    const own = isBound ? ownValue() : detached(ownValue);
    if (isList) modelState = Array.isArray(model) && model.includes(own);
    else modelState = !isRadio && own === undefined ? !!model : model === own;
    detached(() => {
      field.checked = modelState;
    });
  });
  followProperty(field, 'checked', saveIfChanged);
}

export const checked: BindingHandler<unknown, Field> = {
  after: ['value', 'attr'],

  init(field, valueAccessor, allBindings) {
    whenUpgraded(field, () => {
      const isCheckable = isCustom(field)
        ? 'checked' in field
        : field.type === 'checkbox' || field.type === 'radio';
      if (isCheckable) {
        bindChecked(field, valueAccessor, allBindings);
      } else if (isCustom(field) && 'value' in field) {
        // A radio group holds the value of its checked button.
        bindValue(field, valueAccessor, allBindings, 'checked');
      }
    });
  },
};
