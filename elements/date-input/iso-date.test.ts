import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { fuzz } from '../../test/support/fuzz.js';
import { toIsoDate } from './iso-date.js';

describe('toIsoDate', () => {
  it('gives the day that was meant', () => {
    const given = [
      new Date(2024, 2, 5),
      new Date(2024, 2, 5, 23, 59),
      new Date('2024-03-05'),
      ' 2024-03-05 ',
      '2024-03-05T23:30:00-08:00',
      '2024-03-05 00:10',
      '2024-03-05 23:00:00 UTC',
      '2024-03-05 00:00:00 CET',
      '2024-03-05 00:00:00.5 +0100 CET m=+0.001',
      'Tue, 05 Mar 2024 23:00:00.000000000 UTC +00:00',
      'Tue Mar 05 2024 00:30:00 GMT+0100 (Central European Standard Time)',
      'March 5, 2024',
      '2024/3/5',
      '2024年3月5日',
      '\u200e２０２４–03–05\r\n',
    ];
    for (const each of given) expect(toIsoDate(each)).to.equal('2024-03-05');
  });

  it('refuses what is ambiguous or no day', () => {
    for (const each of [
      '01/02/2024',
      '2024-03-05Tea',
      '0000-01-01',
      '27-03-05',
      '2024-03-055',
      '5 Marble 2024',
      '2024-03-05 2024-03-06',
      '0044-03-15 00:00:00+00 BC',
      new Date(NaN),
      5,
    ])
      expect(toIsoDate(each)).to.be.undefined;
  });

  it('agrees with the native field on which days exist', () => {
    const field = Object.assign(document.createElement('input'), { type: 'date' });
    const property = fc.property(fc.nat(9999), fc.nat(13), fc.nat(32), (...parts) => {
      const text = parts.map((part, index) => String(part).padStart(index ? 2 : 4, '0')).join('-');
      field.setAttribute('value', text);
      expect(toIsoDate(text) ?? '').to.equal(field.value);
    });
    fc.assert(property, fuzz(5, 300));
  });
});
