import { Component, signal } from '@angular/core';
import { KNOCKON_ELEMENTS, TextInputDirective } from 'knockon/angular';
import { observable } from 'knockon/signals';

// The compiler has to refuse each line that ends in a comment, with a message that contains the comment.
@Component({
  selector: 'app-mistakes',
  imports: [KNOCKON_ELEMENTS],
  // prettier-ignore
  template: `
    <number-input [maxx]="10" /> <!-- Can't bind to 'maxx' -->
    <number-input [max]="true" /> <!-- 'true' is not assignable -->
    <number-input max="ten" /> <!-- '"ten"' is not assignable -->
    <number-input [value]="text" /> <!-- Observable<string> -->
    <number-input [value]="count" /> <!-- WritableSignal<number> -->
    <loading-button [variant]="'nope'" /> <!-- '"nope"' is not assignable -->
    <loading-button size="huge" /> <!-- '"huge"' is not assignable -->
    <data-table sort-direction="up" /> <!-- '"up"' is not assignable -->
    <data-table [rows]="'nope'" /> <!-- '"nope"' is not assignable -->
    <data-table (sort)="$event.detail.column" /> <!-- 'column' does not exist -->
    <text-input (input)="$event.target.checked" /> <!-- 'checked' does not exist -->
    <text-input (input)="$event.detail" /> <!-- 'detail' does not exist -->
    <text-input [validity]="null" /> <!-- Can't bind to 'validity' -->
    <text-input (valueChange)="count.set($event)" /> <!-- 'string' is not assignable -->
    <modal-dialog [(open)]="count" /> <!-- 'number' is not assignable -->
    <modal-dialog #dialog (click)="dialog.shw()" /> <!-- 'shw' does not exist -->
    <list-group [items]="users" [renderItem]="byTitle" /> <!-- 'title' is missing -->
    <list-group [items]="users">
      <b *knockonCell="let user of users">{{ user.nmae }}</b> <!-- 'nmae' does not exist -->
    </list-group>
    <infinite-scroll [load]="load">
      <b *knockonCell="let user of load">{{ user.nmae }}</b> <!-- 'nmae' does not exist -->
    </infinite-scroll>
    <data-table [rows]="users">
      <ng-template knockonCell="name" [knockonCellOf]="users" let-user let-i="index">
        {{ user.nmae }} <!-- 'nmae' does not exist -->
        {{ i.length }} <!-- 'length' does not exist -->
      </ng-template>
    </data-table>
  `,
})
export class Mistakes {
  readonly text = observable('text');
  readonly count = signal(1);
  readonly users = [{ name: 'Ada' }];
  readonly load = async () => this.users;
  readonly byTitle = ({ title }: { title: string }) => title;
}

@Component({
  selector: 'app-not-imported',
  imports: [TextInputDirective],
  // prettier-ignore
  template: `
    <text-input />
    <date-input /> <!-- 'date-input' is not a known element -->
  `,
})
export class NotImported {}
