import { defineElement } from 'knockon/element';
import { CheckboxInput } from 'knockon/elements/checkbox-input/class';
import { DataTable } from 'knockon/elements/data-table/class';
import { ListGroup } from 'knockon/elements/list-group/class';
import { TextInput } from 'knockon/elements/text-input/class';

export class AcmeInput extends TextInput {}
export class AcmeCheck extends CheckboxInput {}
export class AcmeTable<Row = unknown> extends DataTable<Row> {}
export class AcmeOrders extends ListGroup<{ total: number }> {}

defineElement('acme-input', AcmeInput);
defineElement('acme-check', AcmeCheck);
defineElement('acme-table', AcmeTable);
defineElement('acme-orders', AcmeOrders);
