import { expect } from '@open-wc/testing';
import { formatSize, parseSize } from './file-size.js';
import { screen } from './screening.js';

describe('accept', () => {
  for (const [accept, name, type, taken] of [
    ['.PDF', 'a.pdf', '', true],
    ['.png , .pdf,', 'A.PDF', '', true],
    ['*.tar.gz', 'a.tar.gz', '', true],
    ['pdf', 'apdf', '', false],
    ['Image/*', 'a', 'image/png', true],
    ['image/*', 'a.HEIC', '', true],
    ['image/*', 'a.pdf', '', false],
    ['text/csv', 'a.CSV', 'application/vnd.ms-excel', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['text/*', 'a.csv', 'application/vnd.ms-excel', true],
    ['application/*', 'a.csv', 'text/csv', false],
    ['application/zip', 'a.zip', 'application/x-zip-compressed', true],
    ['application/zip', 'a.docx', '', false],
    ['text/markdown', 'a.md', '', true],
    ['audio/wav', 'recording', 'audio/x-wav', true],
    ['text/plain', 'a', 'text/plain;charset=utf-8', true],
    ['text/plain', 'a', 'text/html', false],
    ['*/*', 'a', '', true],
  ] as const) {
    it(`${accept} ${taken ? 'takes' : 'refuses'} ${name} of type "${type}"`, () => {
      const { accepted } = screen([{ file: new File([], name, { type }) }], [], { accept, multiple: false });
      expect(accepted.length).to.equal(+taken);
    });
  }
});

describe('file sizes', () => {
  it('are read with or without a unit', () => {
    const sizes = ['500', '2MB', ' 1.5 kib ', '1g', '0', '-1', 'big', ''].map(parseSize);
    expect(sizes).to.eql([500, 2 ** 21, 1536, 2 ** 30, 0, undefined, undefined, undefined]);
  });

  it('are written in the largest unit that fits', () => {
    expect([0, 1536, 2 ** 21].map((size) => formatSize(size, 'en'))).to.eql(['0 bytes', '1.5 kB', '2 MB']);
  });
});
