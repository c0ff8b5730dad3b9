import { html, types } from 'knockon';

export default {
  formAssociated: true,
  props: { value: types.string, hintText: types.string },
  template: ({ value, hintText }: { value(text?: string): string; hintText(): string }) =>
    html`<input
      aria-label="Code"
      placeholder=${hintText()}
      .value=${value() ?? ''}
      @input=${(event: Event) => value((event.target as HTMLInputElement).value)}
    />`,
};
