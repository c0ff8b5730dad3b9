import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { rowTasks } from './tasks.js';

export function litTable(root) {
  let rows = [];
  let selected;
  // prettier-ignore
  const template = (row) => html`<tr class=${row === selected ? 'selected' : ''}><td>${row.id}</td><td><a @click=${() => set(rows, row)}>${row.label}</a></td><td><a @click=${() => set(rows.filter((other) => other !== row))}>×</a></td></tr>`;
  function set(data, chosen = selected) {
    rows = data;
    selected = chosen;
    // prettier-ignore
    render(html`<table><tbody>${repeat(rows, (row) => row.id, template)}</tbody></table>`, root);
  }
  set([]);
  return {
    set,
    append: (data) => set([...rows, ...data]),
    relabel: (step, suffix) =>
      set(rows.map((row, index) => (index % step ? row : { ...row, label: row.label + suffix }))),
    swap: (a, b) => set(rows.with(a, rows[b]).with(b, rows[a])),
    remove: (index) => set(rows.toSpliced(index, 1)),
    clear: () => set([]),
  };
}

export default rowTasks(litTable);
