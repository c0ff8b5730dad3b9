// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ControlDirective } from '../runtime.js';
import { TabGroup } from '../../../elements/tab-group/tab-group.js';

/** `<tab-group>`. Tabs that show one of its children at a time. */
@Directive({
  selector: 'tab-group',
  inputs: ['label', 'ariaLabel', 'orientation', 'activation', 'value'],
  outputs: ['firesInput: input', 'firesChange: change', 'valueChange'],
})
export class TabGroupDirective extends ControlDirective<TabGroup> {
  /** The user chose another tab, or was taken to an invalid field in one. */
  protected readonly firesInput: OutputRef<Fired<Event, TabGroup>> = DOM_EVENT;

  /** The user chose another tab; follows `input`. */
  protected readonly firesChange: OutputRef<Fired<Event, TabGroup>> = DOM_EVENT;

  /** For `[(value)]`. */
  readonly valueChange: OutputRef<Changed<TabGroup['value']>> = this.changesOf('value', ['input', 'change']);

  constructor() {
    super({
      tag: 'tab-group',
      elementClass: TabGroup,
      attributes: {
        label: 'label',
        ariaLabel: 'aria-label',
        orientation: 'orientation',
        activation: 'activation',
        value: 'value',
      },
      answer: { property: 'value', events: ['input', 'change'] },
    });
  }

  /** The name of the list of tabs, for assistive technology. */
  set label(value: Bindable<TabGroup, 'label'>) {
    this.write('label', value);
  }

  /** Another way to give `label`. */
  set ariaLabel(value: Bindable<TabGroup, 'ariaLabel'>) {
    this.write('ariaLabel', value);
  }

  /** Whether the tabs are above the panel or beside it. */
  set orientation(value: Bindable<TabGroup, 'orientation'>) {
    this.write('orientation', value);
  }

  /** With `manual`, the arrow keys only move the focus, and Enter or Space selects. */
  set activation(value: Bindable<TabGroup, 'activation'>) {
    this.write('activation', value);
  }

  /**
   * The value of the selected tab, at first the first enabled one. One that no tab has yet is kept, while the
   * first tab shows.
   */
  set value(value: Bindable<TabGroup, 'value'>) {
    this.write('value', value);
  }
}
