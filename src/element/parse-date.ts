/** A day and a time as they are written, before any time zone is applied. */
export interface WrittenDate {
  /** `YYYY-MM-DD`, of a day that exists. */
  day: string;
  /** `hh:mm:ss.sss`, if there is a time. */
  time?: string;
  /** Seconds east of UTC. It is missing for local time, and `NaN` for a zone that is only named. */
  offset?: number;
}

const DAY_AND_TIME =
  /^(\d{4}-\d\d-\d\d)(?:(?:T| +)([01]\d|2[0-3]|24(?=[:.0]+(?![:.\d]))):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?(.*))?$/;

/** UTC, an offset or both, and then the zone's name as Go, PHP, Java or JavaScript adds it. Go ends with its clock. */
const ZONE =
  /^ ?(Z|UTC|GMT)? ?(?:([+-])([01]\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)?( [A-Z]{3,5}| [+-]\d+| \w+\/[\w/+-]+| ?\[.+\]| \(.+\))?(?: M=[+-][\d.]+)?$/;

/** Engines roll 30 February over into March, so a day that does not exist does not survive a round trip. */
function exists(day: string): boolean {
  return !!(new Date(day).toJSON() as string | null)?.startsWith(day);
}

/** Reads ISO 8601, and the variants of it that servers and databases write. Engines guess at any other form. */
export function readDate(text: string): WrittenDate | undefined {
  const parts: (string | undefined)[] = DAY_AND_TIME.exec(text.trim().toUpperCase()) ?? [];
  const [, day, hour, minute, second = '00', fraction = '', rest = ''] = parts;
  const zone: (string | undefined)[] | null = ZONE.exec(rest);
  if (!day || !zone || !exists(day)) return undefined;
  if (!hour) return { day };
  const time = `${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const [, utc, sign, hours = 0, minutes = 0, seconds = 0, name] = zone;
  // Without a sign before it, a name that looks like an offset is an offset that is out of range.
  if (!sign && name) return /^ [+-]/.test(name) ? undefined : { day, time, offset: utc ? 0 : NaN };
  if (!sign && !utc) return { day, time };
  return { day, time, offset: (sign === '-' ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds) };
}

/** The moment that a text names. A day alone is in UTC, and a time without a zone is local, as in JavaScript. */
export function parseDate(text: string): Date | undefined {
  const written = readDate(text);
  if (!written) return undefined;
  const { day, time, offset } = written;
  if (offset === undefined) return new Date(time ? `${day}T${time}` : day);
  return new Date(Date.parse(`${day}T${time}Z`) - offset * 1000);
}
