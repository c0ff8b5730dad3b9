import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { contentsOf, folderWith, knockon } from '../../test/support/cli.js';
import { findLibrary } from '../shared/library.js';
import { generate } from './generate.js';

/** A module of a manifest that exports a class and defines it as a tag. */
function moduleOf(tag, declaration = {}, path = `src/${tag}.js`) {
  const reference = { name: 'Element', module: path };
  return {
    path,
    declarations: [{ kind: 'class', name: 'Element', tagName: tag, customElement: true, ...declaration }],
    exports: [
      { kind: 'js', name: 'Element', declaration: reference },
      { kind: 'custom-element-definition', name: tag, declaration: reference },
    ],
  };
}

function libraryWith(modules, settings = {}, more = {}) {
  return folderWith({
    'package.json': { name: 'acme-ui', knockon: settings },
    'custom-elements.json': { schemaVersion: '1.0.0', modules },
    ...Object.fromEntries(modules.map(({ path }) => [path.replace(/^dist\//, ''), ''])),
    ...more,
  });
}

const run = (folder, options) => generate(findLibrary(folder), options);
const ONE = [moduleOf('acme-one')];

describe('knockon generate', () => {
  it('writes every kind of output from a manifest, with nothing installed', () => {
    const folder = libraryWith(ONE);
    const { status, stdout, stderr } = knockon(join(folder, 'src'), 'generate');
    expect(status, stderr).to.equal(0);
    expect(stdout).to.match(/^Wrote \d+ files for 1 element\.$/m);
    const files = contentsOf(folder);
    for (const path of [
      ...['elements', 'react', 'angular', 'autoload'].map((kind) => `generated/${kind}/index.ts`),
      'generated/react/jsx.ts',
      'generated/types/tags.ts',
      'generated/cloak.css',
      'generated/editor/web-types.json',
      'docs/acme-one.md',
    ])
      expect(files[path], path).to.include('acme-one');
    expect(files).to.include.keys(
      ['vue', 'svelte', 'solid', 'preact'].map((kind) => `generated/${kind}/index.ts`),
    );
  });

  it('with --check, names each file that is missing, edited or left over, and writes nothing', async () => {
    const folder = libraryWith(ONE);
    await run(folder);
    expect(knockon(folder, 'generate', '--check').status).to.equal(0);

    const wrapper = readFileSync(join(folder, 'generated/react/acme-one.ts'), 'utf8');
    writeFileSync(join(folder, 'generated/react/acme-one.ts'), `${wrapper}// edited\n`);
    writeFileSync(join(folder, 'generated/react/acme-old.ts'), wrapper);
    rmSync(join(folder, 'generated/cloak.css'));
    const before = contentsOf(folder);
    const { status, stderr } = knockon(folder, 'generate', '--check');
    expect(status).to.equal(1);
    expect(stderr.trim().split('\n  ').slice(1)).to.have.members([
      'generated/react/acme-one.ts',
      'generated/cloak.css',
      'generated/react/acme-old.ts (no longer generated)',
    ]);
    expect(contentsOf(folder)).to.eql(before);
  });

  it('does not take Windows line endings for a change', async () => {
    const folder = libraryWith(ONE);
    const { changed } = await run(folder);
    const files = contentsOf(folder);
    for (const path of changed) writeFileSync(join(folder, path), files[path].replaceAll('\n', '\r\n'));
    expect((await run(folder, { check: true })).changed).to.eql([]);
  });

  it("removes the files of an element that is gone, and keeps the team's own", async () => {
    const folder = libraryWith([...ONE, moduleOf('acme-two')], {}, { 'generated/react/mine.ts': 'mine' });
    await run(folder);
    writeFileSync(join(folder, 'custom-elements.json'), JSON.stringify({ modules: ONE }));
    await run(folder);
    const files = contentsOf(folder);
    expect(files['generated/react/mine.ts']).to.equal('mine');
    const mentions = Object.keys(files).filter((path) => (path + files[path]).includes('acme-two'));
    expect(mentions).to.eql(['src/acme-two.js']);
  });

  it('moves a kind of output, or leaves it out, as the settings say', async () => {
    const folder = libraryWith(ONE);
    await run(folder);
    const knockon = { generate: { react: 'adapters\\for react/', svelte: false } };
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'acme-ui', knockon }));
    await run(folder);
    const files = contentsOf(folder);
    expect(Object.keys(files).filter((path) => /^generated\/(react|svelte)/.test(path))).to.eql([]);
    expect(files['adapters/for react/acme-one.ts']).to.include("'../../generated/elements/acme-one.js'");
  });

  for (const [path, source] of [
    ['dist/src/one.js', 'src/one.ts'],
    ['src/one.ts', 'src/one.ts'],
    ['src/one.js', 'src/one.tsx'],
    ['lib/one.js', 'lib/one.js'],
  ]) {
    it(`imports ${source} for a manifest that names ${path}`, async () => {
      const manifest = { modules: [moduleOf('acme-one', {}, path)] };
      const folder = libraryWith([], {}, { [source]: '', 'other.json': manifest });
      await run(folder, { manifest: 'other.json' });
      const entry = contentsOf(folder)['generated/elements/acme-one.ts'];
      expect(entry).to.include(`from '../../${source.replace(/\.\w+$/, '.js')}'`);
    });
  }

  it('warns of a type that it cannot import, and leaves that one untyped', async () => {
    const type = { text: 'CustomEvent<Secret>', references: [{ name: 'Secret' }] };
    const folder = libraryWith([moduleOf('acme-one', { events: [{ name: 'tell', type }] })]);
    const { warnings } = await run(folder);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('<acme-one>: the type Secret is not exported');
    expect(contentsOf(folder)['generated/react/acme-one.ts']).to.include('onTell: CustomEvent<unknown>');
  });

  const manifest = (contents) => libraryWith([], {}, { 'custom-elements.json': contents });
  const REFUSALS = [
    [() => folderWith({ 'package.json': '{' }), /Could not read .*package\.json/],
    [() => folderWith({ 'package.json': { private: true } }), /has no "name"/],
    [
      () => folderWith({ 'package.json': { name: 'acme-ui' } }),
      /Found no manifest at .*custom-elements\.json/,
    ],
    [() => manifest('{ "modules": ['), /Could not read .*custom-elements\.json/],
    [() => manifest('null'), /no list of "modules"/],
    [() => manifest({ modules: [{}] }), /modules\[0\] needs a "path"/],
    [() => manifest({ modules: ONE }), /names src\/acme-one\.js, which does not exist/],
    [
      () => libraryWith([{ ...ONE[0], declarations: [] }]),
      /defines <acme-one> as Element, which the manifest/,
    ],
    [
      () => libraryWith([moduleOf('a-b/../c', {}, 'a.js')]),
      /cannot generate code for the tag "a-b\/\.\.\/c"/,
    ],
    [() => libraryWith([moduleOf('acme-h1'), moduleOf('acme-h-1')]), /would both be called AcmeH1/],
    [() => libraryWith(ONE, { prefx: 'acme' }), /unknown setting "knockon\.prefx"/],
    [() => libraryWith(ONE, { generate: { ember: false } }), /unknown setting "knockon\.generate\.ember"/],
    [() => libraryWith(ONE, { generate: { react: true } }), /must be a folder, or false/],
    [() => libraryWith(ONE, { generate: { react: '../out' } }), /Name a folder inside the library/],
    [() => libraryWith(ONE, { generate: { types: false } }), /"knockon\.generate\.types" is false, but/],
    [() => libraryWith(ONE, { generate: { react: 'out', svelte: 'out' } }), /would write out\/index\.ts/],
    [
      () => libraryWith(ONE, { generate: { react: 'src' } }, { 'src/index.ts': 'mine' }),
      /src\/index\.ts was not generated/,
    ],
    [() => libraryWith(ONE, {}, { 'generated/autoload': 'a file' }), /Could not write to/],
  ];
  for (const [make, message] of REFUSALS) {
    it(`refuses with ${message}, and writes nothing`, async () => {
      const folder = make();
      const before = contentsOf(folder);
      const outcome = await (async () => run(folder))().catch((error) => error);
      expect(outcome.message).to.match(message);
      expect(contentsOf(folder)).to.eql(before);
    });
  }
});
