// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ElementDirective } from '../runtime.js';
import type { AnyItem } from '../../shared/runtime.js';
import { DropDown } from '../../../elements/drop-down/drop-down.js';

/** `<drop-down>`. A button that opens a menu of actions. */
@Directive({
  selector: 'drop-down',
  inputs: [
    'label',
    'items',
    'labelField',
    'valueField',
    'placement',
    'open',
    'disabled',
    'menuLabel',
  ],
  outputs: [
    'firesOpen: open',
    'firesClose: close',
    'firesSelect: select',
    'openChange',
  ],
})
export class DropDownDirective<Item = AnyItem> extends ElementDirective<DropDown<Item>> {
  /** The menu has opened. */
  protected readonly firesOpen: OutputRef<Fired<Event, DropDown<Item>>> = DOM_EVENT;

  /** The menu has closed. */
  protected readonly firesClose: OutputRef<Fired<Event, DropDown<Item>>> = DOM_EVENT;

  /** The user chose an item; `preventDefault()` keeps the menu open. */
  protected readonly firesSelect: OutputRef<Fired<CustomEvent<{ value: unknown, item: unknown }>, DropDown<Item>>> = DOM_EVENT;

  /** For `[(open)]`. */
  readonly openChange: OutputRef<Changed<DropDown<Item>['open']>> = this.changesOf('open', ['open', 'close']);

  constructor() {
    super({
      tag: 'drop-down',
      elementClass: DropDown,
      attributes: {
        label: 'label',
        items: 'items',
        labelField: 'label-field',
        valueField: 'value-field',
        placement: 'placement',
        open: 'open',
        disabled: 'disabled',
        menuLabel: 'menu-label',
      },
    });
  }

  /** The text of the built-in button. */
  set label(value: Bindable<DropDown<Item>, 'label'>) {
    this.write('label', value);
  }

  /**
   * Items as data, which follow the children: primitives or objects. JSON in the attribute. `'-'`,
   * `{ separator: true }` and `{ type: 'separator' }` are separators.
   */
  set items(value: Bindable<DropDown<Item>, 'items'>) {
    this.write('items', value);
  }

  /** The name or dotted path of the field that holds an item's label. */
  set labelField(value: Bindable<DropDown<Item>, 'labelField'>) {
    this.write('labelField', value);
  }

  /** The name or dotted path of the field that holds an item's value. An item that lacks it is its own value. */
  set valueField(value: Bindable<DropDown<Item>, 'valueField'>) {
    this.write('valueField', value);
  }

  /**
   * The side of the trigger that the menu prefers: `top`, `right`, `bottom` or `left`, alone or with `-start` or
   * `-end`.
   */
  set placement(value: Bindable<DropDown<Item>, 'placement'>) {
    this.write('placement', value);
  }

  /** Whether the menu is open. */
  set open(value: Bindable<DropDown<Item>, 'open'>) {
    this.write('open', value);
  }

  /** Keeps the menu from opening. */
  set disabled(value: Bindable<DropDown<Item>, 'disabled'>) {
    this.write('disabled', value);
  }

  /** The text of the built-in button while there is no `label`. */
  set menuLabel(value: Bindable<DropDown<Item>, 'menuLabel'>) {
    this.write('menuLabel', value);
  }
}
