import { Component, CUSTOM_ELEMENTS_SCHEMA, Directive, signal, viewChild } from '@angular/core';
import { FormControl, FormsModule, NgForm, ReactiveFormsModule } from '@angular/forms';
import { KNOCKON_DIRECTIVES, KNOCKON_ELEMENTS } from 'knockon/angular';

@Directive()
abstract class Model {
  readonly pattern = signal<string | RegExp>(/^[a-z]+$/i);
  readonly minlength = signal<number | null>(2);
  readonly maxlength = signal<number | null>(4);
  readonly required = signal(true);
  readonly min = signal<number | null>(5);
  readonly disabled = signal(false);
  readonly locked = new FormControl({ value: '', disabled: true });
  readonly name = signal('first');
  readonly named = viewChild(NgForm);
}

@Component({
  selector: 'app-bare-validators',
  imports: [FormsModule, ReactiveFormsModule, KNOCKON_DIRECTIVES],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './validators.html',
})
export class BareValidators extends Model {}

@Component({
  selector: 'app-typed-validators',
  imports: [KNOCKON_ELEMENTS, FormsModule, ReactiveFormsModule],
  templateUrl: './validators.html',
})
export class TypedValidators extends Model {}
