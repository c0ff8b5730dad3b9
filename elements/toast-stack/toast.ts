import { html, nothing, type TemplateResult } from 'lit';
import type { Countdown } from './countdown.js';

export type ToastType = 'info' | 'success' | 'warning' | 'danger';

/** Each type has a mark of its own, for those who cannot tell the colours apart. */
export const MARKS: Record<ToastType, string> = {
  info: 'M10 9.5V14m0-7.7v.1',
  success: 'm6.3 10.3 2.5 2.5 4.9-5.3',
  warning: 'M10 6v4.5m0 3.2v.1',
  danger: 'm7 7 6 6m0-6-6 6',
};

export interface ToastOptions {
  /** `error` is another name for `danger`. */
  type?: ToastType | 'error';
  /** Milliseconds on show. With 0 or `Infinity` it stays until it is closed. */
  duration?: number;
  /** A button, which also closes the toast. */
  action?: { label: string; onClick?: () => unknown };
}

export interface Toast {
  message: string;
  type: ToastType;
  action: ToastOptions['action'];
  countdown: Countdown;
  close: () => void;
}

export function renderToast(toast: Toast, typeLabel: string, closeLabel: string): TemplateResult {
  const { type, action, close } = toast;
  const act = (): void => {
    close();
    action?.onClick?.();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.defaultPrevented) return;
    // Otherwise a modal dialog around the toast would close too.
    event.preventDefault();
    close();
  };
  return html`<div part="toast ${type}" role=${type === 'danger' ? 'alert' : nothing} @keydown=${onKeyDown}>
    <svg part="icon" viewBox="0 0 20 20" role="img" aria-label=${typeLabel}>
      <circle cx="10" cy="10" r="8.5" />
      <path d=${MARKS[type]} />
    </svg>
    <div part="message">${toast.message}</div>
    ${action ? html`<button part="action" type="button" @click=${act}>${action.label}</button>` : nothing}
    <button part="close" type="button" aria-label=${closeLabel} @click=${close}>
      <svg viewBox="0 0 20 20" aria-hidden="true"><path d="m5 5 10 10m0-10L5 15" /></svg>
    </button>
  </div>`;
}
