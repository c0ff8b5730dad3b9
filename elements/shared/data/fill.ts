/** Puts `values` in for the `{name}` placeholders of a label. */
export function fill(label: string, values: Record<string, unknown>): string {
  return label.replace(/{(\w+)}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : placeholder,
  );
}
