// The compiler fails if a line that expects an error has none.
export const samples = () => [
  <text-input
    class="a"
    data-kind="b"
    aria-label="c"
    attr:form="d"
    autofocus
    onKeyDown={(event) => event.key}
  />,
  <data-table ref={(table) => table.visibleRows} columns='["a"]' onSort={(event) => event.detail.field} />,
  <data-table on:sort={{ once: true, handleEvent: (event) => event.detail.field }} />,
  // @ts-expect-error There is no such property.
  <number-input maxx={10} />,
  // @ts-expect-error There is no such property.
  <number-input prop:maxx={10} />,
  // @ts-expect-error There is no such variant.
  <loading-button attr:variant="nope" />,
  // @ts-expect-error Rows are an array.
  <data-table prop:rows={3} />,
  // @ts-expect-error Solid would assign `sortfield`.
  <data-table sortField="name" />,
  // @ts-expect-error A label is no boolean.
  <text-input bool:label={true} />,
  // @ts-expect-error The detail has no such field.
  <data-table on:sort={(event) => event.detail.column} />,
  // @ts-expect-error A text field is not checked.
  <text-input onInput={(event) => event.currentTarget.checked} />,
];
