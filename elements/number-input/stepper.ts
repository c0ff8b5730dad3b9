import { html, type TemplateResult } from 'lit';

function keepFocus(event: Event): void {
  event.preventDefault();
}

/** A button that steps up or down. It is no tab stop, because the arrow keys do the same. */
export function renderStepper(
  up: boolean,
  label: string,
  enabled: boolean,
  step: (event: PointerEvent) => void,
): TemplateResult {
  return html`<button
    part="stepper ${up ? 'increment' : 'decrement'}"
    tabindex="-1"
    aria-label=${label}
    ?disabled=${!enabled}
    @mousedown=${keepFocus}
    @click=${step}
  >
    <svg viewBox="0 0 24 24" aria-hidden="true">
      <path
        d=${up ? 'M7 12h10m-5-5v10' : 'M7 12h10'}
        stroke="currentColor"
        stroke-width="1.75"
        stroke-linecap="round"
      />
    </svg>
  </button>`;
}
