/** Replaces each `{name}` placeholder in a label with the value of that name. Unknown ones are left alone. */
export function fill(label: string, values: Record<string, unknown>): string {
  return label.replace(/{(\w+)}/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : placeholder,
  );
}
