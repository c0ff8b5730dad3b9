import { describe, it } from 'node:test';
import { expect } from 'chai';
import { parseDate } from './parse-date.js';

describe('parseDate', () => {
  for (const [writer, text, milliseconds = 0] of [
    ['Rails', '2027-03-05 14:00:00 UTC'],
    ['Ruby', '2027-03-05 15:00:00 +0100'],
    ['Python', '2027-03-05 14:00:00.123456+00:00', 123],
    ['PostgreSQL', '2027-03-05 09:00:00.5-05', 500],
    ['PostgreSQL', '2027-03-05 14:53:28+00:53:28'],
    ['Go', '2027-03-05 15:00:00.25 +0100 CET m=+0.000012', 250],
    ['Go', '2027-03-05 17:00:00 +0300 +03'],
    ['.NET', '2027-03-05T14:00:00.0000000Z'],
    ['.NET', '2027-03-05 19:30:00 +05:30'],
    ['PHP', '2027-03-05T14:00:00+0000'],
    ['Java', '2027-03-05T15:00+01:00[Europe/Paris]'],
    ['ISO 8601', '2027-03-05T14:00:00,5Z', 500],
  ] as const) {
    it(`reads ${text} from ${writer}`, () => {
      expect(parseDate(text)).to.eql(new Date(Date.UTC(2027, 2, 5, 14, 0, 0, milliseconds)));
    });
  }

  it('reads a time without a zone as local', () => {
    expect(parseDate('2027-03-05 14:00:00.000000')).to.eql(new Date(2027, 2, 5, 14));
  });

  it('reads the end of a day', () => {
    expect(parseDate('2027-03-05T24:00:00Z')).to.eql(new Date('2027-03-06'));
  });

  for (const text of [
    '2027-03-05 14:00:00 CST',
    '2027-03-05 14:00:00 Europe/Berlin',
    '2027-03-05 02:00:00 PM',
    '2027-03-05 14:00:00 +2500',
    '2027-03-05 24:30',
    '2027-02-30 14:00:00 UTC',
    '27-03-05',
  ]) {
    it(`gives no date for ${text}`, () => {
      expect(Number(parseDate(text))).to.be.NaN;
    });
  }
});
