import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA, Directive, signal } from '@angular/core';
import {
  FormControl,
  FormGroup,
  FormsModule,
  ReactiveFormsModule,
  Validators,
  type AbstractControl,
} from '@angular/forms';
import { KNOCKON_DIRECTIVES, KNOCKON_ELEMENTS, KnockonValueAccessor } from 'knockon/angular';
import { CheckboxInput } from 'knockon/elements/checkbox-input/class';
import { NumberInput } from 'knockon/elements/number-input/class';

customElements.define('acme-number', class extends NumberInput {});

@Directive({ selector: 'acme-number[ngModel]', hostDirectives: [KnockonValueAccessor] })
export class AcmeControl {}

const notReserved = ({ value }: AbstractControl) => (value === 'admin' ? { reserved: true } : null);
const notTaken = async ({ value }: AbstractControl) => (value === 'grace' ? { taken: 'It is taken.' } : null);

abstract class Model {
  readonly form = new FormGroup({
    user: new FormControl('', [Validators.required, Validators.minLength(3), notReserved], notTaken),
    seats: new FormControl<number | null>(null),
    email: new FormControl('', { updateOn: 'blur' }),
    city: new FormControl('Paris', { nonNullable: true, updateOn: 'submit' }),
  });
  readonly max = signal(10);
  readonly nick = signal('Ada');
  readonly locked = signal(false);
  readonly count = signal<number | null>(3);
  readonly late = signal(true);
  readonly swapped = signal(new FormControl('first'));
  readonly spare = new FormControl('x', Validators.email);

  defineLateTag(): void {
    customElements.define('acme-checkbox', class extends CheckboxInput {});
  }
}

/** With bare tags. */
@Component({
  imports: [FormsModule, ReactiveFormsModule, KNOCKON_DIRECTIVES, AcmeControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  selector: 'app-bare-validation',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './validation.html',
})
export class BareValidation extends Model {}

/** With the directives of the tags, beside the accessor that its own tags need. */
@Component({
  imports: [FormsModule, ReactiveFormsModule, KNOCKON_ELEMENTS, KNOCKON_DIRECTIVES, AcmeControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  selector: 'app-typed-validation',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './validation.html',
})
export class TypedValidation extends Model {}
