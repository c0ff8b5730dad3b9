import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  inject,
  Injectable,
  input,
  signal,
} from '@angular/core';
import { FormsModule } from '@angular/forms';
import { KNOCKON_ELEMENTS, KnockonCell } from 'knockon/angular';
import { observableArray } from 'knockon/signals';

interface Order {
  id: number;
  customer: string;
  note: string;
}

@Injectable()
class Ledger {
  readonly currency = '€';
  alive = 0;
}

@Component({ selector: 'app-amount', template: '{{ ledger.currency }}{{ value() }}' })
export class Amount {
  readonly value = input.required<number>();
  readonly ledger = inject(Ledger);

  constructor() {
    this.ledger.alive++;
    inject(DestroyRef).onDestroy(() => this.ledger.alive--);
  }
}

@Component({
  selector: 'app-cells',
  imports: [KNOCKON_ELEMENTS, FormsModule, Amount],
  providers: [Ledger],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (shown()) {
      <data-table
        id="orders"
        label="Orders"
        selection="single"
        [rows]="orders()"
        [columns]="columns"
        [(value)]="chosen"
      >
        @if (fancy()) {
          <ng-template knockonCell="customer" [knockonCellOf]="orders()" let-order let-index="index">
            {{ index + 1 }}. {{ order.customer.toUpperCase() }}{{ mark }}
          </ng-template>
        }
        <app-amount *knockonCell="'id'; let order; of: orders()" [value]="order.id" />
        <ng-template knockonCell="actions" [knockonCellOf]="orders()" let-order>
          <text-input aria-label="Note" [id]="'note-' + order.id" [(ngModel)]="order.note" />
          <button [id]="'remove-' + order.id" (click)="remove(order)">Remove</button>
        </ng-template>
      </data-table>
    }
    <data-table id="inferred" label="Inferred" [rows]="[{ a: 1, b: 2 }]">
      <ng-template knockonCell="b" let-row>b is {{ row.b }}</ng-template>
    </data-table>
    <list-group id="names" label="Names" [items]="names">
      <b *knockonCell="let name of names">{{ name.toUpperCase() }}</b>
    </list-group>
    <infinite-scroll id="feed" [load]="load">
      <i *knockonCell="let post of load">{{ post.title }}</i>
    </infinite-scroll>
    <list-group id="long" label="Long" virtual style="max-height: 200px" [items]="many">
      <span *knockonCell="let n of many">#{{ n.toFixed() }}</span>
    </list-group>
  `,
})
export class Cells {
  readonly ledger = inject(Ledger);
  readonly shown = signal(true);
  readonly fancy = signal(true);
  readonly orders = signal<Order[]>([
    { id: 1, customer: 'Grace', note: '' },
    { id: 2, customer: '<b>Ada</b>', note: '' },
  ]);
  readonly columns = [{ field: 'customer', sortable: true }, 'id', { label: 'Actions', slot: 'actions' }];
  readonly chosen = signal<Order | null>(null);
  readonly names = observableArray(['Ada']);
  readonly many = Array.from({ length: 5000 }, (_, index) => index);
  readonly load = async () => ({ items: [{ title: 'First' }, { title: 'Second' }], done: true });
  mark = '';

  remove(order: Order): void {
    this.mark = '!';
    this.orders.update((orders) => orders.filter((other) => other !== order));
  }
}

@Component({ selector: 'app-stray-cell', imports: [KnockonCell], template: '<ng-template knockonCell />' })
export class StrayCell {}
