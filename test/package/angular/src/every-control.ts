import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { KNOCKON_DIRECTIVES } from 'knockon/angular';

@Component({
  selector: 'app-every-control',
  imports: [ReactiveFormsModule, KNOCKON_DIRECTIVES],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <text-input id="text" formControlName="text" label="Text" required />
      <number-input id="number" formControlName="number" label="Number" required />
      <masked-input id="masked" formControlName="masked" label="Masked" mask="9999" required />
      <date-input id="date" formControlName="date" label="Date" required />
      <range-input id="range" formControlName="range" label="Range" />
      <checkbox-input id="checkbox" formControlName="checkbox" label="Checkbox" required />
      <switch-input id="switch" formControlName="switch" label="Switch" required />
      <like-widget id="vote" formControlName="vote" aria-label="Vote" required />
      <like-widget id="toggle" formControlName="toggle" aria-label="Toggle" [mode]="'toggle'" required />
      <radio-group id="radio" formControlName="radio" label="Radio" [options]="sizes" required />
      <select-input id="select" formControlName="select" label="Select" [options]="sizes" required />
      <combo-box id="combo" formControlName="combo" label="Combo" [options]="sizes" required />
      <tag-input id="tags" formControlName="tags" label="Tags" required />
      <file-drop id="files" formControlName="files" label="Files" required />
      <list-group id="list" formControlName="list" label="List" selection="single" [items]="[1, 2]" />
      <data-table
        id="table"
        formControlName="table"
        label="Table"
        selection="multiple"
        [columns]="[{ field: 'label', label: 'Size' }]"
        [rows]="sizes"
      />
      <tab-group id="tabs" formControlName="tabs">
        <section label="One" value="one">First</section>
        <section label="Two" value="two">Second</section>
      </tab-group>
    </form>
  `,
})
export class EveryControl {
  readonly sizes = [
    { label: 'Small', value: 1 },
    { label: 'Large', value: 2 },
  ];

  readonly form = new FormGroup(
    Object.fromEntries(
      'text number masked date range checkbox switch vote toggle radio select combo tags files list table tabs'
        .split(' ')
        .map((name) => [name, new FormControl<unknown>(null)]),
    ),
  );
}
