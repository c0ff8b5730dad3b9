import { html, nothing, type TemplateResult } from 'lit';
import { fill } from '../shared/data/fill.js';
import { formatSize } from './file-size.js';
import type { Upload } from './uploads.js';

type RowLabels = Record<
  | 'removeLabel'
  | 'uploadCancelLabel'
  | 'retryLabel'
  | 'uploadRunningLabel'
  | 'uploadDoneLabel'
  | 'uploadFailedLabel'
  | 'uploadCanceledLabel',
  string
>;

interface Row {
  file: File;
  upload?: Upload;
  labels: RowLabels;
  locale?: string;
  editable: boolean;
  cancel: () => void;
  retry: () => void;
  remove: () => void;
}

export function statusText({ state, cause }: Upload, labels: RowLabels): string {
  const text = {
    running: labels.uploadRunningLabel,
    done: labels.uploadDoneLabel,
    failed: labels.uploadFailedLabel,
    canceled: labels.uploadCanceledLabel,
  }[state];
  return cause ? `${text}: ${cause}` : text;
}

/** One button both cancels and retries, so that it keeps focus as it turns from the one into the other. */
function renderAction({ file, upload, labels, cancel, retry }: Row): unknown {
  if (!upload || upload.state === 'done') return nothing;
  const running = upload.state === 'running';
  const label = running ? labels.uploadCancelLabel : labels.retryLabel;
  return html`<button
    part=${running ? 'cancel' : 'retry'}
    aria-label="${label}: ${file.name}"
    @click=${running ? cancel : retry}
  >
    ${label}
  </button>`;
}

function renderRemove({ file, labels, remove }: Row): TemplateResult {
  return html`<button
    part="remove"
    aria-label=${fill(labels.removeLabel, { name: file.name })}
    @click=${remove}
  >
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d="m8 8 8 8m0-8-8 8" /></svg>
  </button>`;
}

export function renderRow(row: Row): TemplateResult {
  const { file, upload, labels, locale, editable } = row;
  return html`
    <li part="file" data-state=${upload?.state ?? nothing}>
      <div class="about">
        <bdi part="name">${file.name}</bdi>
        <div class="details">
          <bdi part="size">${formatSize(file.size, locale)}</bdi>
          ${upload ? html`<span part="status">${statusText(upload, labels)}</span>` : nothing}
        </div>
        ${
          upload?.state === 'running'
            ? html`<progress
                part="progress"
                aria-label=${file.name}
                value=${upload.fraction ?? nothing}
              ></progress>`
            : nothing
        }
      </div>
      ${editable ? [renderAction(row), renderRemove(row)] : nothing}
    </li>
  `;
}
