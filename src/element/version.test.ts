import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { expect } from 'chai';
import { VERSION } from './version.js';

it('the version in the source is that of package.json', () => {
  expect(VERSION).to.equal(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
