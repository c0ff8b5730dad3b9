import { join } from 'node:path';
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { contentsOf, folderWith, knockon } from '../../test/support/cli.js';
import { command } from './command.js';
import { createTheme } from './create-theme.js';
import { themeCss } from './theme-css.js';

const cssOf = (brand) => themeCss(createTheme(brand));

/** Gives the output, or the message of the error. */
async function run(folder, ...args) {
  const before = process.cwd();
  process.chdir(folder);
  try {
    return await command.run(args);
  } catch (error) {
    return error.message;
  } finally {
    process.chdir(before);
  }
}

describe('knockon theme', () => {
  it('writes theme.css in a folder that is no package, and says what became of the brand', () => {
    const folder = folderWith();
    const { status, stdout } = knockon(folder, 'theme', '--brand', '#0a7');
    expect(status).to.equal(0);
    expect(contentsOf(folder)).to.eql({ 'theme.css': cssOf('#0a7') });
    expect(stdout).to.match(
      /^Wrote theme.css from #00aa77.*\nIn light mode the accent is #\w+, which is darker/,
    );
    expect(stdout).to.contain('In dark mode the accent is #00aa77 itself.');
  });

  it("writes at a library's root, and in the current folder of any other package", async () => {
    for (const [knockon, path] of [
      [{ prefix: 'acme' }, 'theme.css'],
      [undefined, 'src/theme.css'],
    ]) {
      const folder = folderWith({ 'package.json': { name: 'acme-ui', knockon }, 'src/index.ts': '' });
      await run(join(folder, 'src'), '--brand', 'teal');
      expect(contentsOf(folder)).to.have.keys('package.json', 'src/index.ts', path);
    }
  });

  it('writes to the file or folder that --out names', async () => {
    const folder = folderWith({ 'old/a.txt': '' });
    for (const out of ['my styles/brand.css', 'new/', 'old', join(folder, 'whole.css')])
      await run(folder, '--brand=teal', '--out', out);
    const written = ['my styles/brand.css', 'new/theme.css', 'old/theme.css', 'whole.css'];
    expect(contentsOf(folder)).to.have.keys('old/a.txt', ...written);
  });

  it('replaces its own file, even with other white space', async () => {
    const folder = folderWith({ 'theme.css': cssOf('red').replaceAll('\n', '\r\n').replaceAll('  ', '\t') });
    await run(folder, '--brand', 'teal');
    expect(contentsOf(folder)).to.eql({ 'theme.css': cssOf('teal') });
  });

  for (const [css, message] of [
    ['body { color: red }', 'this command did not write it'],
    [`${cssOf('red')}body { color: red }`, 'has been edited'],
    [cssOf('red').replace('#166534', '#006400'), 'has been edited'],
  ]) {
    it(`needs --force for a file of which it says "${message}"`, async () => {
      const folder = folderWith({ 'theme.css': css });
      expect(await run(folder, '--brand', 'teal'))
        .to.contain(message)
        .and.contain('--force');
      expect(contentsOf(folder)).to.eql({ 'theme.css': css });
      await run(folder, '--brand', 'teal', '--force');
      expect(contentsOf(folder)).to.eql({ 'theme.css': cssOf('teal') });
    });
  }

  for (const [args, message] of [
    [[], 'Give a colour'],
    [['--brand'], 'a shell takes a bare # for the start of a comment'],
    [['--brand', ' '], 'Give a colour'],
    [['--brand', 'tael', '--out', 'new/theme.css'], '"tael" is not a colour'],
    [['--brand', '#0a78'], '"#0a78" is translucent'],
    [['--brand', 'teal', '--out', ''], '--out needs a value'],
    [['--brand', 'teal', '--out', 'a.txt/theme.css'], 'Could not write'],
    [['--brand', 'teal', '--out', 'taken', '--force'], 'is a folder'],
  ]) {
    it(`refuses ${JSON.stringify(args)}, and writes nothing`, async () => {
      const files = { 'a.txt': '', 'taken/theme.css/b.txt': '' };
      const folder = folderWith(files);
      expect(await run(folder, ...args)).to.contain(message);
      expect(contentsOf(folder)).to.eql(files);
    });
  }
});
