// Generated from the manifest by `knockon generate`. Do not edit.
import { type OutputRef, Directive } from '@angular/core';
import { type Bindable, DOM_EVENT, type Fired, type Changed, ElementDirective } from '../runtime.js';
import { ToolTip } from '../../../elements/tool-tip/tool-tip.js';

/** `<tool-tip>`. A short description of its trigger, shown on hover and on keyboard focus. */
@Directive({
  selector: 'tool-tip',
  inputs: ['text', 'content', 'for', 'placement', 'delay', 'open', 'disabled'],
  outputs: ['firesOpen: open', 'firesClose: close', 'openChange'],
})
export class ToolTipDirective extends ElementDirective<ToolTip> {
  /** It has appeared. */
  protected readonly firesOpen: OutputRef<Fired<Event, ToolTip>> = DOM_EVENT;

  /** It has gone. */
  protected readonly firesClose: OutputRef<Fired<Event, ToolTip>> = DOM_EVENT;

  /** For `[(open)]`. */
  readonly openChange: OutputRef<Changed<ToolTip['open']>> = this.changesOf('open', ['open', 'close']);

  constructor() {
    super({
      tag: 'tool-tip',
      elementClass: ToolTip,
      attributes: {
        text: 'text',
        content: 'content',
        for: 'for',
        placement: 'placement',
        delay: 'delay',
        open: 'open',
        disabled: 'disabled',
      },
    });
  }

  /** What it says. */
  set text(value: Bindable<ToolTip, 'text'>) {
    this.write('text', value);
  }

  /** Another name for `text`. */
  set content(value: Bindable<ToolTip, 'content'>) {
    this.write('content', value);
  }

  /** The id of the trigger, in the same tree, when it does not wrap it. */
  set for(value: Bindable<ToolTip, 'for'>) {
    this.write('for', value);
  }

  /**
   * The side of the trigger that it prefers: `top`, `right`, `bottom` or `left`, alone or with `-start` or `-end`.
   * It flips to fit.
   */
  set placement(value: Bindable<ToolTip, 'placement'>) {
    this.write('placement', value);
  }

  /** Milliseconds of hovering before it opens. Focus opens it at once. */
  set delay(value: Bindable<ToolTip, 'delay'>) {
    this.write('delay', value);
  }

  /** Whether it is open. */
  set open(value: Bindable<ToolTip, 'open'>) {
    this.write('open', value);
  }

  /** Keeps it from showing, and from describing the trigger. */
  set disabled(value: Bindable<ToolTip, 'disabled'>) {
    this.write('disabled', value);
  }
}
