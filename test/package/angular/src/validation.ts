import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA, Directive, signal } from '@angular/core';
import {
  FormControl,
  FormGroup,
  FormsModule,
  ReactiveFormsModule,
  Validators,
  type AbstractControl,
} from '@angular/forms';
import { KNOCKON_DIRECTIVES, KnockonValueAccessor } from 'knockon/angular';
import { CheckboxInput } from 'knockon/elements/checkbox-input/class';
import { NumberInput } from 'knockon/elements/number-input/class';

customElements.define('acme-number', class extends NumberInput {});

@Directive({ selector: 'acme-number[ngModel]', hostDirectives: [KnockonValueAccessor] })
export class AcmeControl {}

const notReserved = ({ value }: AbstractControl) => (value === 'admin' ? { reserved: true } : null);
const notTaken = async ({ value }: AbstractControl) => (value === 'grace' ? { taken: 'It is taken.' } : null);

@Component({
  selector: 'app-validation',
  imports: [FormsModule, ReactiveFormsModule, KNOCKON_DIRECTIVES, AcmeControl],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <text-input id="user" formControlName="user" label="User"
        ><input id="inner" slot="suffix"
      /></text-input>
      <number-input id="seats" formControlName="seats" label="Seats" [max]="max()" />
      <output id="too-many">{{ form.controls.seats.hasError('rangeOverflow') }}</output>
      <text-input id="email" formControlName="email" label="Email" type="email" />
      <text-input id="city" formControlName="city" label="City" />
      <button id="submit">Send</button>
      <button id="reset" type="reset">Reset</button>
    </form>
    <form>
      <text-input
        id="nick"
        name="nick"
        label="Nickname"
        required
        [errorMessages]="{ required: 'Choose a nickname.' }"
        [disabled]="locked()"
        [(ngModel)]="nick"
      />
      <acme-number id="count" name="count" label="Count" [(ngModel)]="count" />
      <acme-checkbox id="late" name="late" label="Late" required knockonControl [(ngModel)]="late" />
    </form>
    <text-input id="swapped" label="Swapped" [formControl]="swapped()" />
  `,
})
export class Validation {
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
