import type { SignalLike } from 'preact';

declare const signal: SignalLike<string>;

// The compiler fails if a line that expects an error has none.
export const samples = [
  <text-input
    key="a"
    class="b"
    data-kind="c"
    aria-label="d"
    form="e"
    autofocus
    onKeyDown={(event) => event.key}
  />,
  <data-table ref={(table) => void table?.visibleRows} onsort={(event) => event.detail.field} />,
  <text-input label={signal} />,
  // @ts-expect-error There is no such property.
  <number-input maxx={10} />,
  // @ts-expect-error There is no such variant.
  <loading-button variant="nope" />,
  // @ts-expect-error Rows are an array.
  <data-table rows={3} />,
  // @ts-expect-error An attribute takes what its property does.
  <data-table sort-direction="up" />,
  // @ts-expect-error The detail has no such field.
  <data-table onSort={(event) => event.detail.column} />,
  // @ts-expect-error A text field is not checked.
  <text-input onInput={(event) => event.currentTarget.checked} />,
];
