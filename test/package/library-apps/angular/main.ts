// This links the libraries' directives in the page, as the Angular CLI would in its build.
import '@angular/compiler';
import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { ACME_ELEMENTS } from 'acme-ui/angular';

@Component({
  selector: 'app-root',
  imports: [ACME_ELEMENTS, FormsModule, ReactiveFormsModule],
  template: `
    <form [formGroup]="form">
      <acme-input label="City" formControlName="city" />
      <acme-stars formControlName="stars" [starCount]="3" (star-pick)="picked.set($event.detail)" />
    </form>
    <acme-search label="Search" [(ngModel)]="query" />
    <acme-stepper [stepSize]="2" [(value)]="count" />
    <acme-person-card [person]="{ id: 1, name: 'Ada' }" />
    <button id="fill" (click)="form.setValue({ city: 'Rome', stars: 1 }); form.disable()">Fill</button>
    <output>{{ state() }}</output>
  `,
})
class App {
  form = new FormGroup({ city: new FormControl('', Validators.required), stars: new FormControl(0) });
  picked = signal(0);
  query = signal('');
  count = signal(1);

  state() {
    const { form, picked, query, count } = this;
    return JSON.stringify({
      ...form.value,
      valid: form.valid,
      picked: picked(),
      query: query(),
      count: count(),
    });
  }
}

await bootstrapApplication(App);
