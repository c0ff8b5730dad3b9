import { readDate } from '../../src/element/parse-date.js';
import { isDate } from '../../src/signals/is-date.js';

const MS_PER_DAY = 86_400_000;

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?,? /i;

/** The year comes first, or the month has its English name, as in mail headers and JavaScript's own text. */
const OTHER_FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<year>\d{4})年(?<month>\d\d?)月(?<day>\d\d?)日/,
  /^(?<day>\d\d?)[ -](?<month>[a-z]{3,})\.?[ -](?<year>\d{4})/i,
  /^(?<month>[a-z]{3,})\.? (?<day>\d\d?),? (?<year>\d{4})/i,
];

function pad(part: number, length = 2): string {
  return String(part).padStart(length, '0');
}

function dayOf(date: Date): string {
  // `new Date('2024-03-05')` is midnight in UTC, and means that day wherever it is read.
  if (date.getTime() % MS_PER_DAY === 0) return date.toISOString();
  return `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
}

/** Rewrites the day at the start of a text in ISO order, if it can be read in only one way. */
function withIsoDay(text: string): string {
  for (const form of OTHER_FORMS) {
    const match = form.exec(text);
    if (!match?.groups) continue;
    const { year, month, day } = match.groups;
    const named = MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
    return `${year}-${pad(Number(month) || named)}-${pad(Number(day))}${text.slice(match[0].length)}`;
  }
  return text;
}

/**
 * The calendar day of a `Date` or of a text, as `YYYY-MM-DD`. It is empty for a blank, and `undefined` for
 * anything that is no day. A date-time gives the day that is written in it, whatever its offset.
 */
export function toIsoDate(given: unknown): string | undefined {
  const text = isDate(given) ? dayOf(given) : (given ?? '');
  if (typeof text !== 'string') return undefined;
  // Word processors and input methods put in other dashes, spaces and digits, and invisible marks.
  const plain = text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[‐-–−]/g, '-')
    .trim();
  if (!plain) return '';
  const day = readDate(withIsoDay(plain.replace(WEEKDAY, '')))?.day;
  return day?.startsWith('0000') ? undefined : day;
}
