import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import globals from 'globals';
import { packageJson, root } from '../../scripts/project.mjs';
import { contentsOf, folderWith, knockon } from '../../test/support/cli.js';
import { command } from './command.js';

const FROM_REGISTRY = ['--knockon', '^0.1.0'];

/** Runs the command in a new folder with these files, and gives the files that are there afterwards. */
async function create(args, files = {}) {
  const folder = folderWith(files);
  process.chdir(folder);
  const { output, error } = await command.run([...FROM_REGISTRY, ...args]).then(
    (output) => ({ output }),
    (error) => ({ error: error.message }),
  );
  return { folder, output, error, files: contentsOf(folder) };
}

const packageIn = ({ files }, folder = 'ui') => JSON.parse(files[`${folder}/package.json`]);

describe('knockon create', () => {
  it('writes a TypeScript library under the prefix, in a folder with any name', async () => {
    const made = await create(['libs/Café UI', '--prefix=big-co']);
    expect(made.output).to.include('cd "libs/Café UI"');
    expect(packageIn(made, 'libs/Café UI')).to.deep.include({
      name: 'cafe-ui',
      knockon: { prefix: 'big-co', source: 'src' },
    });
    expect(made.files['libs/Café UI/src/button.ts']).to.include(
      `defineElement('big-co-button', BigCoButton)`,
    );
    expect(Object.keys(made.files).filter((path) => path.endsWith('.js'))).to.eql([]);
  });

  it('writes plain JavaScript with --js, and the same package', async () => {
    const [typed, plain] = [
      await create(['ui', '--prefix', 'acme']),
      await create(['ui', '--prefix', 'acme', '--js']),
    ];
    expect(plain.files).to.include.keys(
      ['index', 'button', 'counter', 'greeting', 'theme'].map((name) => `ui/src/${name}.js`),
    );
    expect(Object.keys(plain.files).filter((path) => path.endsWith('.ts'))).to.eql([]);
    expect(packageIn(plain)).to.eql(packageIn(typed));
  });

  for (const options of [[], ['--js']]) {
    it(`leaves no placeholder and nothing to lint, with ${JSON.stringify(options)}`, async () => {
      const { files } = await create(['.', '--prefix', 'acme', ...options]);
      expect(files).to.include.keys('.gitignore', 'README.md', 'theme.css', 'tsconfig.json');
      const overrideConfig = { languageOptions: { globals: globals.mocha } };
      const eslint = new ESLint({ cwd: root, overrideConfig });
      for (const [path, text] of Object.entries(files)) {
        expect(path + text).not.to.match(/\.tmpl|\.ext\b|{{|undefined/);
        if (!/\.[jt]s$/.test(path)) continue;
        // Linted as a file of test/, which has the globals of both Node and the browser.
        const [{ messages }] = await eslint.lintText(text, { filePath: `test/x${path.slice(-3)}` });
        expect(messages, path).to.eql([]);
      }
    });
  }

  it('asks for the versions that Knockon is tested with', async () => {
    const { dependencies, devDependencies } = packageIn(await create(['ui', '--prefix', 'acme']));
    const { '@types/mocha': _types, ...tools } = devDependencies;
    expect(packageJson.devDependencies).to.include(tools);
    expect(dependencies.lit).to.equal(packageJson.dependencies.lit);
  });

  it('takes a scoped name', async () => {
    const made = await create(['ui', '--prefix', 'acme', '--name', '@acme/ui']);
    expect(packageIn(made).name).to.equal('@acme/ui');
    expect(made.files['ui/README.md']).to.include('`@acme/ui/react`');
  });

  for (const folder of ['knockon', '設計', 'lit', 'react', 'http']) {
    it(`names the package after the prefix when "${folder}" will not do`, async () => {
      expect(packageIn(await create([folder, '--prefix', 'acme']), folder).name).to.equal('acme-elements');
    });
  }

  it('leaves a folder that is not empty, and a file, as they are', async () => {
    for (const [folder, message] of [
      ['ui', '"ui" is not empty'],
      ['ui/.env', '"ui/.env" is a file'],
    ]) {
      const { error, files } = await create([folder, '--prefix', 'acme'], { 'ui/.env': 'mine' });
      expect(error).to.include(message);
      expect(files).to.eql({ 'ui/.env': 'mine' });
    }
  });

  const MISUSES = [
    [['--prefix', 'acme'], 'Name the folder'],
    [['ui'], 'Give a prefix'],
    [['ui', '--prefix'], '--prefix needs a value'],
    [['my', 'ui', '--prefix', 'acme'], 'Unexpected argument "ui"'],
    [['ui', '--prefix', 'acme', '--force'], 'Unknown option --force'],
    [['ui', '--prefix', 'loading'], '<loading-button>'],
    ...['', 'Acme', '1a', 'a b', 'acme-', 'a--b'].map((prefix) => [
      ['ui', '--prefix', prefix],
      `The prefix "${prefix}" cannot start a tag`,
    ]),
    ...['', 'Acme UI', '@acme', '@Acme/ui', 'acme/ui', '.ui', 'a"b', 'knockon', 'vue', 'fs'].map((name) => [
      ['ui', '--prefix', 'acme', '--name', name],
      `--name "${name}" cannot name the package`,
    ]),
    ...['', './gone.tgz', 'gone-1.0.0.tgz', 'packs/gone.tgz', 'file:../gone'].map((spec) => [
      ['ui', '--prefix', 'acme', '--knockon', spec],
      `--knockon "${spec}" is no version, URL, tarball or folder`,
    ]),
  ];
  for (const [args, message] of MISUSES) {
    it(`refuses ${JSON.stringify(args)} and writes nothing`, async () => {
      const { error, files } = await create(args);
      expect(error).to.include(message);
      expect(files).to.eql({});
    });
  }

  it('runs from the command line, with the options first', () => {
    const folder = folderWith();
    expect(knockon(folder, '--prefix', 'acme', 'create', 'ui', ...FROM_REGISTRY).status).to.equal(0);
    expect(existsSync(join(folder, 'ui/src/index.ts'))).to.be.true;
  });

  describe('and the dependency on Knockon', () => {
    const BUILT = {
      'package.json': {
        name: 'knockon',
        version: '0.3.0',
        bin: { knockon: 'dist/cli.js' },
        files: ['dist'],
        scripts: { prepare: 'exit 1' },
      },
      'dist/cli.js': '',
    };
    const createWith = (spec) => create(['ui', '--prefix', 'acme', '--knockon', spec]);

    for (const [spec, range] of [
      ['~0.1.0', '~0.1.0'],
      ['github:acme/knockon#v1', undefined],
    ]) {
      it(`is ${spec}, with ${range ? 'the same' : 'no'} peer`, async () => {
        const json = packageIn(await createWith(spec));
        expect([json.dependencies.knockon, json.peerDependencies.knockon]).to.eql([spec, range]);
        expect(json.peerDependenciesMeta).not.to.have.property('knockon');
      });
    }

    it('is a copy in vendor/ of a folder, or of a tarball', async () => {
      const vendored = ({ folder }) => join(folder, 'ui/vendor/knockon-0.3.0.tgz');
      const ofFolder = await createWith(folderWith(BUILT));
      const ofTarball = await createWith(`file:${vendored(ofFolder)}`);
      for (const made of [ofFolder, ofTarball]) {
        const json = packageIn(made);
        expect(json.dependencies).not.to.have.property('knockon');
        expect(json.devDependencies.knockon).to.equal('file:vendor/knockon-0.3.0.tgz');
        expect(json.peerDependencies.knockon).to.equal('^0.3.0');
        expect(json.peerDependenciesMeta.knockon).to.eql({ optional: true });
      }
      expect(readFileSync(vendored(ofTarball))).to.eql(readFileSync(vendored(ofFolder)));
    });

    for (const [files, message] of [
      [{ 'package.json': BUILT['package.json'] }, 'Knockon is not built in'],
      [{ 'package.json': { name: 'other' } }, 'is not Knockon'],
    ]) {
      it(`is refused for a folder: ${message}`, async () => {
        const made = await createWith(folderWith(files));
        expect(made.error).to.include(message);
        expect(made.files).to.eql({});
      });
    }
  });
});
