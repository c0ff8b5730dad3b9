import {
  ChangeDetectionStrategy,
  Component,
  computed,
  CUSTOM_ELEMENTS_SCHEMA,
  signal,
  type WritableSignal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { fromSignal, KNOCKON_DIRECTIVES, toSignal } from 'knockon/angular';
import { observable, observableArray, pureComputed } from 'knockon/signals';

export const store = { name: observable('Ada'), guests: observableArray(['Ada']) };

@Component({
  selector: 'app-signals',
  imports: [FormsModule, KNOCKON_DIRECTIVES],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <text-input id="name" label="Name" [(ngModel)]="name" />
    <output id="shout">{{ shout().trim() }}</output>
    <output id="guests">{{ guestList() }}</output>
    <number-input id="linked" label="Seats" [value]="seatsObservable" />
    <output id="seats">{{ seats() }}</output>
    <output id="tags">{{ tags().join() }}</output>
  `,
})
export class Signals {
  readonly name = toSignal(store.name);
  readonly shout = toSignal(pureComputed(() => store.name().toUpperCase()));
  readonly lower: WritableSignal<string> = toSignal(
    pureComputed({ read: () => store.name().toLowerCase(), write: (name: string) => store.name(name) }),
  );
  readonly guests = toSignal(store.guests);
  readonly sameGuests = computed(() => this.guests());
  readonly guestList = computed(() => this.sameGuests().join());
  readonly seats = signal(1);
  readonly seatsObservable = fromSignal(this.seats);
  readonly doubled = fromSignal(computed(() => this.seats() * 2));
  readonly tags = signal(['a']);
  readonly tagsObservable = fromSignal(this.tags);

  addTag(tag: string): void {
    this.tagsObservable.push(tag);
  }

  writeToComputed(): void {
    // @ts-expect-error A computed without `write` gives a read-only signal.
    this.shout.set('');
  }
}
