// The reference tables of an element, from its declaration in the manifest.
import { css, html } from 'knockon';
import { prose } from './prose.js';

const membersOf = (element, kind) => element.members.filter((member) => member.kind === kind);

function signatureOf({ name, parameters = [], return: result }) {
  const list = parameters.map(
    ({ name, optional, default: fallback, type }) =>
      `${name}${optional || fallback ? '?' : ''}${type ? `: ${type.text}` : ''}`,
  );
  return { name: `${name}(${list.join(', ')})`, type: result?.type };
}

/** Each has its default from its property. Those with no property are the lesser ones, and go last. */
function attributesOf({ attributes = [], members }) {
  return attributes
    .map((attribute) => ({ ...members.find((member) => member.attribute === attribute.name), ...attribute }))
    .sort((a, b) => !a.kind - !b.kind);
}

/** The tables that have rows, each with its `title` and its `rows`. */
export function tablesOf(element) {
  return Object.entries({
    Attributes: attributesOf(element),
    Properties: membersOf(element, 'field'),
    Methods: membersOf(element, 'method').map((method) => ({ ...method, ...signatureOf(method) })),
    Events: element.events,
    Slots: element.slots?.map((slot) => ({ ...slot, name: slot.name || '(default)' })),
    Parts: element.cssParts,
    States: element.cssStates,
    Tokens: element.cssProperties,
  })
    .filter(([, rows]) => rows?.length)
    .map(([title, rows]) => ({ title, rows }));
}

const codeCell = (label, text) =>
  html`<td class="detail" data-label=${label}>${text ? html`<code>${text}</code>` : ''}</td>`;

export function referenceTable({ title, rows }) {
  const id = title.toLowerCase();
  const typeLabel = title === 'Methods' ? 'Returns' : 'Type';
  const hasTypes = rows.some((row) => row.type);
  const hasDefaults = rows.some((row) => row.default);
  const row = ({ name, description, readonly, type, default: fallback }) => html`
    <tr>
      <th scope="row"><code>${name}</code></th>
      <td>${prose(description)}${readonly ? html` <span class="muted">Read-only.</span>` : ''}</td>
      ${hasTypes ? codeCell(typeLabel, type?.text) : ''} ${hasDefaults ? codeCell('Default', fallback) : ''}
    </tr>
  `;
  return html`
    <div class="stack">
      <h2 id=${id} tabindex="-1">${title}</h2>
      <table class="card" aria-labelledby=${id}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col" class="wide">Description</th>
            ${hasTypes ? html`<th scope="col">${typeLabel}</th>` : ''}
            ${hasDefaults ? html`<th scope="col">Default</th>` : ''}
          </tr>
        </thead>
        <tbody>
          ${rows.map(row)}
        </tbody>
      </table>
    </div>
  `;
}

export const referenceStyles = css`
  table.card {
    inline-size: 100%;
    padding: 0;
    border-spacing: 0;
    font-size: 0.875rem;
    table-layout: fixed;
  }

  th,
  td {
    padding: 0.5rem 1rem;
    font-weight: 400;
    text-align: start;
    vertical-align: baseline;
  }

  thead th {
    color: var(--muted);
    font-size: 0.8125rem;
    font-weight: 600;

    &:first-child {
      inline-size: 27%;
    }

    &.wide ~ th {
      inline-size: 17%;
    }
  }

  tbody :is(th, td) {
    border-block-start: 1px solid var(--border);
  }

  tbody th {
    color: var(--accent);
  }

  .detail {
    color: var(--muted);
  }

  /* A phone has no room for columns, so each row becomes a short entry. */
  @media (width < 40rem) {
    thead {
      position: absolute;
      clip-path: inset(50%);
      inline-size: 1px;
      block-size: 1px;
      overflow: hidden;
    }

    table,
    tbody,
    tbody tr {
      display: block;
    }

    tbody tr {
      padding: 0.625rem 1rem;

      & + tr {
        border-block-start: 1px solid var(--border);
      }
    }

    tbody :is(th, td) {
      display: block;
      padding: 0;
      border: 0;
    }

    .detail:has(code)::before {
      content: attr(data-label) ': ';
    }
  }
`;
