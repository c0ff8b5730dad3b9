// The page and the service both import these, so they cannot disagree.

export const MAX_SIZE = 25 * 1024 * 1024;

/** Why this cannot be a file's name on every system, or nothing if it can. */
export function nameProblem(name) {
  if (typeof name !== 'string' || !name.trim()) return 'Enter a name.';
  if (/[/\\:*?"<>|]/.test(name)) return 'A name cannot contain / \\ : * ? " < > or |.';
  if (/[\p{Cc}\p{Cs}]/u.test(name)) return 'A name cannot contain control characters.';
  if (/[. ]$/.test(name)) return 'A name cannot end with a dot or a space.';
  if (/^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)/i.test(name)) return 'That name is reserved.';
  if (new TextEncoder().encode(name).length > 255) return 'That name is too long.';
}
