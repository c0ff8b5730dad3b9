// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, ControlDirective, CellViews } from '../runtime.js';
import type { AnyItem } from '../../shared/runtime.js';
import { ListGroup } from '../../../elements/list-group/list-group.js';

/** `<list-group>`. A list of items with labels, badges and types, from which the user may select. */
@Directive({
  selector: 'list-group',
  inputs: [
    'items',
    'labelField',
    'badgeField',
    'typeField',
    'renderItem',
    'selection',
    'virtual',
    'label',
    'emptyLabel',
    'optionsLabel',
    'successLabel',
    'infoLabel',
    'warningLabel',
    'dangerLabel',
    'value',
  ],
  outputs: ['firesInput: input', 'firesChange: change', 'valueChange'],
  providers: [CellViews],
})
export class ListGroupDirective<Item = AnyItem> extends ControlDirective<ListGroup<Item>> {
  /** The user changed the selection. */
  protected readonly firesInput: OutputRef<Fired<Event, ListGroup<Item>>> = DOM_EVENT;

  /** The user changed the selection; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, ListGroup<Item>>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<AnyItem> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'list-group',
      elementClass: ListGroup,
      attributes: {
        items: 'items',
        labelField: 'label-field',
        badgeField: 'badge-field',
        typeField: 'type-field',
        selection: 'selection',
        virtual: 'virtual',
        label: 'label',
        emptyLabel: 'empty-label',
        optionsLabel: 'options-label',
        successLabel: 'success-label',
        infoLabel: 'info-label',
        warningLabel: 'warning-label',
        dangerLabel: 'danger-label',
        value: 'value',
      },
      answer: { property: 'value', events: ['input', 'change'] },
    });
  }

  /** The items: primitives or objects. JSON in the attribute. */
  set items(value: Bindable<ListGroup<Item>, 'items'>) {
    this.write('items', value);
  }

  /** The name or dotted path of the field that holds an item's label. A primitive is its own label. */
  set labelField(value: Bindable<ListGroup<Item>, 'labelField'>) {
    this.write('labelField', value);
  }

  /**
   * The name or dotted path of the field that holds an item's badge. `0` shows; `null`, `undefined`, `false` and
   * `''` do not.
   */
  set badgeField(value: Bindable<ListGroup<Item>, 'badgeField'>) {
    this.write('badgeField', value);
  }

  /** The name or dotted path of the field that holds an item's type: success, info, warning or danger. */
  set typeField(value: Bindable<ListGroup<Item>, 'typeField'>) {
    this.write('typeField', value);
  }

  /** Draws an item in place of its label or a `<template>` child. Returns a Lit template, a node or text. */
  set renderItem(value: Bindable<ListGroup<Item>, 'renderItem'>) {
    this.write('renderItem', value);
  }

  /** How many items the user may select. */
  set selection(value: Bindable<ListGroup<Item>, 'selection'>) {
    this.write('selection', value);
  }

  /** Keeps only the rows in or near view in the DOM. */
  set virtual(value: Bindable<ListGroup<Item>, 'virtual'>) {
    this.write('virtual', value);
  }

  /** The list's name for assistive technology. */
  set label(value: Bindable<ListGroup<Item>, 'label'>) {
    this.write('label', value);
  }

  /** Shown while there are no items and the `empty` slot is not filled. */
  set emptyLabel(value: Bindable<ListGroup<Item>, 'emptyLabel'>) {
    this.write('emptyLabel', value);
  }

  /** The accessible name of a list with `selection`, while it has no other. */
  set optionsLabel(value: Bindable<ListGroup<Item>, 'optionsLabel'>) {
    this.write('optionsLabel', value);
  }

  /** What assistive technology calls the type `success`. */
  set successLabel(value: Bindable<ListGroup<Item>, 'successLabel'>) {
    this.write('successLabel', value);
  }

  /** What assistive technology calls the type `info`. */
  set infoLabel(value: Bindable<ListGroup<Item>, 'infoLabel'>) {
    this.write('infoLabel', value);
  }

  /** What assistive technology calls the type `warning`. */
  set warningLabel(value: Bindable<ListGroup<Item>, 'warningLabel'>) {
    this.write('warningLabel', value);
  }

  /** What assistive technology calls the type `danger`. */
  set dangerLabel(value: Bindable<ListGroup<Item>, 'dangerLabel'>) {
    this.write('dangerLabel', value);
  }

  /**
   * The selected item or null; with `selection="multiple"`, an array of the selected items, as JSON in the
   * attribute.
   */
  set value(value: Bindable<ListGroup<Item>, 'value'>) {
    this.write('value', value);
  }
}
