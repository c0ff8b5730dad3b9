import { rowTasks } from './tasks.js';

export default rowTasks((root) => {
  root.innerHTML = '<table><tbody><tr><td> </td><td><a> </a></td><td><a>×</a></td></tr></tbody></table>';
  const body = root.querySelector('tbody');
  const template = body.removeChild(body.firstChild);
  const labelOf = (row) => row.firstChild.nextSibling.firstChild.firstChild;
  let rows = [];

  body.addEventListener('click', ({ target }) => target.closest('tr').classList.add('selected'));
  function append(data) {
    for (const { id, label } of data) {
      const row = template.cloneNode(true);
      row.firstChild.firstChild.data = id;
      labelOf(row).data = label;
      rows.push(body.appendChild(row));
    }
  }
  function clear() {
    rows = [];
    body.textContent = '';
  }
  return {
    append,
    clear,
    set(data) {
      clear();
      append(data);
    },
    relabel(step, suffix) {
      for (let index = 0; index < rows.length; index += step) labelOf(rows[index]).data += suffix;
    },
    swap(a, b) {
      const after = rows[b].nextSibling;
      body.insertBefore(rows[b], rows[a]);
      body.insertBefore(rows[a], after);
      [rows[a], rows[b]] = [rows[b], rows[a]];
    },
    remove: (index) => rows.splice(index, 1)[0].remove(),
  };
});
