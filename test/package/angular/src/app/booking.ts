import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import {
  CheckboxInputDirective,
  LoadingButtonDirective,
  ModalDialogDirective,
  NumberInputDirective,
  TextInputDirective,
} from 'knockon/angular';

@Component({
  selector: 'app-booking',
  imports: [
    ReactiveFormsModule,
    CheckboxInputDirective,
    LoadingButtonDirective,
    ModalDialogDirective,
    NumberInputDirective,
    TextInputDirective,
  ],
  template: `
    <form [formGroup]="form">
      <text-input id="name" formControlName="name" [label]="label" [pattern]="letters" />
      <number-input id="seats" formControlName="seats" label="Seats" [max]="10" />
      <checkbox-input id="terms" formControlName="terms" label="Terms" />
    </form>
    <loading-button id="review" [disabled]="form.invalid" (click)="open.set(true)">Review</loading-button>
    <modal-dialog heading="Your booking" [(open)]="open">
      <output>{{ form.value.name }}, {{ form.value.seats }}</output>
    </modal-dialog>
  `,
})
export class Booking {
  readonly label = 'Your <name>';
  readonly letters = /^[a-z]+$/i;
  readonly open = signal(false);
  readonly form = new FormGroup({
    name: new FormControl('Ada'),
    seats: new FormControl(2),
    terms: new FormControl({ value: true, disabled: true }),
  });
}
