/** The form value of a control that submits one entry for each of several values. */
export function formEntries(name: string, values: readonly (string | File)[]): FormData {
  const data = new FormData();
  if (name) for (const value of values) data.append(name, value);
  return data;
}
