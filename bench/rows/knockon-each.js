import { each, html, observable, observableArray, watch } from 'knockon';
import { render } from 'lit';
import { observableTable, rowTasks } from './tasks.js';

export default rowTasks((root) => {
  const table = observableTable({ observable, observableArray });
  // prettier-ignore
  const template = (row) => html`<tr class=${watch(() => (row.selected() ? 'selected' : ''))}><td>${row.id}</td><td><a @click=${() => table.select(row)}>${watch(row.label)}</a></td><td><a @click=${() => table.drop(row)}>×</a></td></tr>`;
  // prettier-ignore
  render(html`<table><tbody>${each(table.rows, template)}</tbody></table>`, root);
  return table;
});
