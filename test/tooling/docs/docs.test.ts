import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { packageJson, root } from '../../../scripts/project.mjs';
import { brokenLinks, unlistedPages } from './links.js';
import { markupFaults } from './markup.js';
import { parsePage, readManual } from './pages.js';
import { scriptFaults } from './scripts.js';

const manual = await readManual();
const manifest = JSON.parse(readFileSync(join(root, packageJson.customElements), 'utf8'));

const fenced = (lang, code) => `\`\`\`${lang}\n${code}\n\`\`\`\n`;

/** Lists every fault in full, where a comparison of arrays would cut them short. */
const expectNone = (faults) => expect(faults.length, `\n${faults.join('\n')}\n`).to.equal(0);

describe('the links in the manual', () => {
  it('lead to files and headings that exist', () => expectNone(brokenLinks(manual)));

  it('lead from the README to every page', () => expectNone(unlistedPages(manual)));

  it('are reported when they do not', async () => {
    const pages = await Promise.all([
      parsePage(
        'docs/a.md',
        '[1](b.md#x-y-z) [2](b.md#x-y-z-1) [3](../LICENSE) [4](https://example.com) `[5](no)`',
      ),
      parsePage('docs/b.md', '# `<x-y>` Z\n\n# `<x-y>` Z\n\n[1](#gone)\n![2](gone.png)\n[3](a.md#x-y-z)'),
      parsePage('docs/c.md', ''),
    ]);
    expect(brokenLinks(pages)).to.eql([
      'docs/b.md:5: docs/b.md has no heading #gone',
      'docs/b.md:6: there is no docs/gone.png',
      'docs/b.md:7: docs/a.md has no heading #x-y-z',
    ]);
    expect(unlistedPages(pages)).to.eql(['docs/c.md']);
  });
});

describe('the markup in the manual', () => {
  const faultsIn = async (code) => markupFaults([await parsePage('a.md', fenced('html', code))], manifest);

  it('uses tags and attributes that exist', async () => expectNone(await markupFaults(manual, manifest)));

  it('is reported when it does not', async () => {
    expect(
      await faultsIn('<p>\n<text-input id="a" label="A" lable="A"></text-input><text-inptu /></p>'),
    ).to.eql([
      'a.md:3: <text-input> has no attribute "lable"',
      'a.md:3: <text-inptu> is not in the manifest, and no sample defines it',
    ]);
  });

  it('is reported when it does not parse', async () => {
    expect((await faultsIn('<text-input></tag-input>')).join()).to.include('Unexpected closing tag');
  });
});

describe('the scripts in the manual', () => {
  const WRONG = {
    'an unknown export': ['js', `import { observible } from 'knockon';`, /no exported member.*observible/],
    'an unknown entry point': ['js', `import { observable } from 'knockon/signal';`, /Cannot find module/],
    'an unknown tag to import': ['js', `import 'knockon/elements/text-inptu';`, /Cannot find module/],
    'an unknown member': ['js', 'observable(1).peak();', /'peak' does not exist/],
    'an unknown member of an element': ['js', `document.querySelector('modal-dialog').shwo();`, /'shwo'/],
    'a wrong type': ['ts', `observable<number>('one');`, /not assignable/],
    'bad syntax': ['js', 'effect(() => {);', /expected/],
    'types in JavaScript': ['js', 'let seats: number;', /only be used in TypeScript/],
  };
  const FRAGMENT = fenced('js', 'effect(() => save(name(), { seats }));');
  let faults;

  const faultsIn = (prefix) => faults.filter((fault) => fault.startsWith(prefix));

  // One program for all, because loading the source is most of the cost.
  before(async () => {
    const wrong = Object.entries(WRONG).map(([name, [lang, code]]) => parsePage(name, fenced(lang, code)));
    faults = scriptFaults([...manual, ...(await Promise.all(wrong)), await parsePage('fragment', FRAGMENT)]);
  });

  it('compile against the source', () => expectNone(manual.flatMap(({ path }) => faultsIn(`${path}:`))));

  it('may use names that they do not declare', () => expectNone(faultsIn('fragment:')));

  for (const [name, [, , message]] of Object.entries(WRONG))
    it(`are reported for ${name}`, () => expect(faultsIn(`${name}:2:`).join()).to.match(message));
});
