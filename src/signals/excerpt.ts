/** Text of up to this length is quoted whole. */
const MAX_WHOLE = 300;
/** How much of a longer text is shown at each place. */
const SHOWN = 40;

/** `text` as a message is to quote it. Of a long one that is its two ends, or else what is around `position`. */
export function excerpt(text: string, position?: number): string {
  if (text.length <= MAX_WHOLE) return text;
  if (position === undefined) return `${text.slice(0, SHOWN)}…${text.slice(-SHOWN)}`;
  const [start, end] = [Math.max(0, position - SHOWN), position + SHOWN];
  return `${start ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}
