import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { KNOCKON_ELEMENTS, TextInputDirective } from 'knockon/angular';
import { observable, type Observable } from 'knockon/signals';

@Component({
  selector: 'app-bindings',
  imports: [KNOCKON_ELEMENTS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <text-input
      id="name"
      label="Name"
      [(value)]="name"
      (input)="hear('input', $event.target.value)"
      (change)="hear('change', $event.target.value)"
      (blur)="hear('blur', $event.target.value)"
    />
    <output id="greeting">{{ name }}</output>
    <number-input id="price" label="Price" [(value)]="price" (valueChange)="hear('price', $event)" />
    <checkbox-input id="terms" label="Terms" [(checked)]="terms" [(indeterminate)]="mixed" />
    <select-input id="size" label="Size" [(value)]="sizes" [options]="[1, 2, 3]" [multiple]="true" />
    <range-input id="volume" label="Volume" [(value)]="volume" [max]="1000" />
    <masked-input id="code" label="Code" [(unmasked)]="code" [mask]="'99-99'" />
    <tag-input id="tags" label="Tags" (add)="hear('add', $event.detail.name)" />
    <tab-group id="tabs" [(value)]="tab" (valueChange)="hear('tab', $event)">
      <section label="One" value="one"><input id="in-tab" aria-label="In a tab" /></section>
      <section label="Two" value="two">Second</section>
    </tab-group>
    <data-table
      id="table"
      label="Table"
      [rows]="[{ n: 1 }]"
      [columns]="[{ field: 'n', sortable: true }]"
      [(sortField)]="sortField"
      [(sortDirection)]="sortDirection"
      (sort)="hear($event.detail.field, $event.detail.direction)"
    />
    <text-input id="linked" label="Linked" [value]="linked()" />
    <loading-button id="show" [variant]="variant()" [disabled]="busy()" (click)="dialog.show()"
      >Show</loading-button
    >
    <modal-dialog #dialog id="dialog" heading="Hello" [(open)]="open" (openChange)="hear('open', $event)" />

    <form id="static">
      <number-input name="a" label="A" value="4" max="10" step="2" required aria-describedby="greeting" />
      <text-input name="b" value="Ada" disabled="disabled" clearable clear-label="Wipe" aria-label="B">
        <loading-button slot="suffix" size="small" disabled>Go</loading-button>
      </text-input>
      <checkbox-input name="c" label="C" value="yes" checked />
      <select-input name="d" label="D" value="2" options='[{ "n": "Two", "value": 2 }]' label-field="n" />
      <tag-input name="e" label="E" value="x, y" readonly="false" />
      <progress-bar label="F" value="3" max="4" show-value />
      <list-group label="G" items='["Apple", "Pear"]' selection="single" value="Pear" />
    </form>
    <text-input id="camel" label="Camel" clearLabel="Wipe" />
  `,
})
export class Bindings {
  name = 'Ada';
  readonly price = signal<number | null>(1);
  readonly terms = signal(false);
  readonly mixed = signal(true);
  readonly sizes = signal([2]);
  readonly volume = signal<number | null>(500);
  readonly code = signal('1234');
  readonly tab = signal('one');
  readonly sortField = signal<string | null>(null);
  readonly sortDirection = signal<'ascending' | 'descending'>('ascending');
  readonly open = signal(false);
  readonly variant = signal<'primary' | 'danger' | undefined>('danger');
  readonly busy = signal(false);
  readonly first = observable('first');
  readonly linked = signal<Observable<string> | string>(this.first);
  readonly field = viewChild.required(TextInputDirective);
  readonly heard: unknown[][] = [];

  hear(name: string, value: string | number | boolean | null): void {
    this.heard.push([name, value]);
  }
}
