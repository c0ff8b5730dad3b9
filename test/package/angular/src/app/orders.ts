import { Component } from '@angular/core';
import { KNOCKON_ELEMENTS } from 'knockon/angular';

@Component({
  selector: 'app-orders',
  imports: [KNOCKON_ELEMENTS],
  template: `
    <data-table label="Orders" [rows]="orders">
      <b *knockonCell="'customer'; let order; of: orders">{{ order.customer }}</b>
    </data-table>
  `,
})
export class Orders {
  readonly orders = [{ customer: 'Ada' }, { customer: 'Grace' }];
}
