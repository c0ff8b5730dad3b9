/** Reads ISO 8601 alone: engines guess at other forms, and roll 30 February over into March. */
export function parseDate(text: string): Date | undefined {
  const [iso, day] = /^(\d{4}-\d\d-\d\d)(?:[T ].+)?$/.exec(text.trim().toUpperCase()) ?? [];
  return iso && (new Date(day).toJSON() as string | null)?.startsWith(day)
    ? new Date(iso.replace(' ', 'T'))
    : undefined;
}
