import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { ESLint } from 'eslint';
import globals from 'globals';
import { buildCli } from '../../scripts/build/cli.mjs';
import { packageJson, root } from '../../scripts/project.mjs';

describe('knockon create', () => {
  // The command is built as it is published, in a folder where it can find no dependency.
  const installed = mkdtempSync(join(tmpdir(), 'knockon-cli-'));
  before(() => {
    for (const path of ['package.json', packageJson.customElements, 'cli/template'])
      cpSync(join(root, path), join(installed, path), { recursive: true });
    buildCli(join(installed, 'dist/cli'));
  });
  after(() => rmSync(installed, { recursive: true }));

  let cwd;
  beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'knockon-create-'))));
  afterEach(() => rmSync(cwd, { recursive: true }));

  const knockon = (...args) =>
    spawnSync(process.execPath, [join(installed, packageJson.bin.knockon), ...args], {
      cwd,
      encoding: 'utf8',
    });
  const read = (...path) => readFileSync(join(cwd, ...path), 'utf8');

  it('writes a library under the prefix, in a folder with any name', async () => {
    const { status, stdout } = knockon('create', 'libs/Café UI', '--prefix=big-co');
    expect(status).to.equal(0);
    expect(stdout).to.include('cd "libs/Café UI"');
    const { name, dependencies, devDependencies } = JSON.parse(read('libs/Café UI/package.json'));
    expect(name).to.equal('cafe-ui');
    expect(dependencies).to.eql({ knockon: `^${packageJson.version}` });
    expect(packageJson.devDependencies).to.include(devDependencies);
    expect(read('libs/Café UI/src/index.js')).to.include(`defineElement('big-co-button', BigCoButton)`);

    const files = readdirSync(join(cwd, 'libs/Café UI'), { recursive: true }).filter((f) => f.includes('.'));
    expect(files).to.include.members(['.gitignore', 'README.md']);
    const eslint = new ESLint({ cwd: root, overrideConfig: { languageOptions: { globals: globals.mocha } } });
    for (const file of files) {
      const text = read('libs/Café UI', file);
      expect(file + text).not.to.match(/\.tmpl|{{|undefined/);
      if (!/\.m?js$/.test(file)) continue;
      // Linted as a file of test/, which has the globals of both Node and the browser.
      const [{ messages }] = await eslint.lintText(text, { filePath: 'test/x.js' });
      expect(messages, file).to.eql([]);
    }
  });

  it('takes an empty folder, the current one too', () => {
    expect(knockon('create', '.', '--prefix', 'acme').status).to.equal(0);
    expect(readdirSync(cwd)).to.include('package.json');
  });

  for (const folder of ['knockon', '設計']) {
    it(`names the package after the prefix when "${folder}" will not do`, () => {
      knockon('create', folder, '--prefix', 'acme');
      expect(JSON.parse(read(folder, 'package.json')).name).to.equal('acme-elements');
    });
  }

  it('leaves a folder that is not empty, and a file, as they are', () => {
    mkdirSync(join(cwd, 'ui'));
    writeFileSync(join(cwd, 'ui/.env'), 'mine');
    for (const [folder, message] of [
      ['ui', '"ui" is not empty'],
      ['ui/.env', '"ui/.env" is a file'],
    ]) {
      const { status, stderr } = knockon('create', folder, '--prefix', 'acme');
      expect(status).to.equal(1);
      expect(stderr).to.include(message);
    }
    expect(readdirSync(join(cwd, 'ui'))).to.eql(['.env']);
    expect(read('ui/.env')).to.equal('mine');
  });

  const MISUSES = [
    [[], 'Name a command'],
    [['make', 'ui'], 'Unknown command "make"'],
    [['create', '--prefix', 'acme'], 'Name the folder'],
    [['create', 'ui'], 'Give a prefix'],
    [['create', 'ui', '--prefix'], '--prefix needs a value'],
    [['create', 'my', 'ui', '--prefix', 'acme'], 'Unexpected argument "ui"'],
    [['create', 'ui', '--prefix', 'acme', '--force'], 'Unknown option --force'],
    [['create', 'ui', '--prefix', 'loading'], '<loading-button>'],
    ...['', 'Acme', '1a', 'a b', 'acme-', 'a--b'].map((prefix) => [
      ['create', 'ui', '--prefix', prefix],
      `--prefix "${prefix}" cannot start a tag`,
    ]),
  ];
  for (const [args, message] of MISUSES) {
    it(`refuses ${JSON.stringify(args)} and writes nothing`, () => {
      const { status, stderr } = knockon(...args);
      expect(status).to.equal(1);
      expect(stderr).to.include(message);
      expect(readdirSync(cwd)).to.eql([]);
    });
  }

  it('shows its help and version', () => {
    const { status, stdout } = knockon('create', 'ui', '--prefix', 'acme', '--help');
    expect(status).to.equal(0);
    expect(stdout).to.include('Usage: knockon create');
    expect(readdirSync(cwd)).to.eql([]);
    expect(knockon('-v').stdout.trim()).to.equal(packageJson.version);
  });
});
