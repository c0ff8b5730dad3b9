import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { KNOCKON_DIRECTIVES, KNOCKON_ELEMENTS } from 'knockon/angular';

abstract class Model {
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

/** With bare tags. */
@Component({
  imports: [ReactiveFormsModule, KNOCKON_DIRECTIVES],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  selector: 'app-bare-controls',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './every-control.html',
})
export class BareControls extends Model {}

/** With the directives of the tags alone. */
@Component({
  imports: [ReactiveFormsModule, KNOCKON_ELEMENTS],
  selector: 'app-typed-controls',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './every-control.html',
})
export class TypedControls extends Model {}
