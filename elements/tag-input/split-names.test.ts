import { describe, it } from 'node:test';
import { expect } from 'chai';
import { joinNames, splitNames } from './split-names.js';

describe('splitNames', () => {
  for (const [text, ...names] of [
    ['a, b，c,', 'a', 'b', 'c'],
    ['a, b, c;\n', 'a', 'b', 'c'],
    ['Doe, Jane\r\nRoe, Sam\r\n', 'Doe, Jane', 'Roe, Sam'],
    ['Doe, Jane\tRoe, Sam', 'Doe, Jane', 'Roe, Sam'],
    ['Doe, Jane; Roe, Sam', 'Doe, Jane', 'Roe, Sam'],
    ['R&D; Europe\nSales', 'R&D; Europe', 'Sales'],
    ['a, b,\nc, d', 'a', 'b', 'c', 'd'],
    ['a; b;\nc', 'a', 'b', 'c'],
    ['a@x.org; b@x.org, c@x.org\nd@x.org;e@x.org', 'a@x.org', 'b@x.org', 'c@x.org', 'd@x.org', 'e@x.org'],
    ['"Doe, Jane" <j@x.org>; Sam <s@x.org>', '"Doe, Jane" <j@x.org>', 'Sam <s@x.org>'],
    ['Doe, Jane <j@x.org>, Roe, Sam <s@x.org>', 'Doe, Jane <j@x.org>', 'Roe, Sam <s@x.org>'],
    ['"Doe, Jane","Sam ""S"" Roe",Bo', 'Doe, Jane', 'Sam "S" Roe', 'Bo'],
    ['"Two\nlines"\nOne', 'Two lines', 'One'],
    ['3.5" disk, 5" disk', '3.5" disk', '5" disk'],
    ['"open, ended', '"open', 'ended'],
  ]) {
    it(`reads ${JSON.stringify(text)}, and writes those names so that they read the same`, () => {
      expect(splitNames(text)).to.eql(names);
      expect(splitNames(joinNames(names))).to.eql(names);
    });
  }
});
