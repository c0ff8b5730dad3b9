import { html, nothing } from 'lit';
import type { Lookup } from './lookup.js';

/** The labels of a combo box that tell how its search stands. */
interface StatusLabels {
  loadingLabel: string;
  sourceFailedLabel: string;
  noMatchesLabel: string;
  emptyLabel: string;
  retryLabel: string;
}

/** What the list says when it has no options to show, or none that are up to date. */
export function messageOf(lookup: Lookup, labels: StatusLabels): string {
  const { state } = lookup.search;
  if (state === 'loading') return labels.loadingLabel;
  if (state === 'failed') return labels.sourceFailedLabel;
  if (lookup.listed.length) return '';
  return lookup.draft?.text ? labels.noMatchesLabel : labels.emptyLabel;
}

/** The message in the list, with a button to ask a failed source again. */
export function renderStatus(lookup: Lookup, labels: StatusLabels, retry: () => void): unknown {
  const message = messageOf(lookup, labels);
  if (!message) return nothing;
  const button = html`<button part="retry" tabindex="-1" @click=${retry}>${labels.retryLabel}</button>`;
  return html`<div part="message">${message}${lookup.search.state === 'failed' ? button : nothing}</div>`;
}
