import { isDate } from '../../src/signals/is-date.js';

/** A day, which is captured, and then an optional time with its offset and its time zone. */
const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](?:[01]\d|2[0-3]):[0-5]\d(?::\d\d(?:[.,]\d+)?)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?(?:\[.+\])?)?$/i;
const MS_PER_DAY = 86_400_000;

function dayOf(date: Date): string {
  // `new Date('2024-03-05')` is midnight in UTC, and means that day wherever it is read.
  if (date.getTime() % MS_PER_DAY === 0) return date.toISOString();
  const pad = (part: number, length = 2): string => String(part).padStart(length, '0');
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

/**
 * The calendar day of a `Date` or of ISO 8601 text, as `YYYY-MM-DD`. It is empty for a blank, and `undefined` for
 * anything that is no day. A date-time gives the day that is written in it, whatever its offset.
 */
export function toIsoDate(given: unknown): string | undefined {
  const text = isDate(given) ? dayOf(given) : (given ?? '');
  if (typeof text !== 'string') return undefined;
  if (!text.trim()) return '';
  const day = ISO_DATE.exec(text.trim())?.[1];
  if (!day || day.startsWith('0000')) return undefined;
  // A day that does not exist does not survive a round trip: engines roll 30 February over into March.
  return (new Date(day).toJSON() as string | null)?.startsWith(day) ? day : undefined;
}
