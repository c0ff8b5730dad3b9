import { describe, it } from 'node:test';
import { expect } from 'chai';
import { contentsOf, folderWith, knockon } from '../../test/support/cli.js';
import { linkedLibrary, PACKAGE } from '../../test/support/cli-library.js';
import { command } from './command.js';

const BUTTON = `import { LoadingButton } from 'knockon/elements/loading-button/class';
export class AcmeButton extends LoadingButton {}
defineElement('acme-button', AcmeButton);`;

const library = (files = {}) =>
  folderWith({ 'package.json': PACKAGE, 'src/index.ts': '', 'src/button.ts': BUTTON, ...files });

/** Gives what the command says, and the files that it has written or changed. */
async function add(folder, ...args) {
  const before = contentsOf(folder);
  const cwd = process.cwd();
  process.chdir(folder);
  const result = await command.run(args).then(
    (output) => ({ output }),
    ({ message }) => ({ error: message }),
  );
  process.chdir(cwd);
  const changed = Object.entries(contentsOf(folder)).filter(([path, text]) => before[path] !== text);
  return { output: undefined, error: undefined, ...result, files: Object.fromEntries(changed) };
}

describe('knockon add', () => {
  it('runs from the command line, in any folder of a library that has no tools yet', () => {
    const folder = library();
    const { status, stdout } = knockon(`${folder}/src`, 'add', 'rating');
    expect(status).to.equal(0);
    expect(stdout).to.include('Added <acme-rating>').and.include('npm install');
    expect(contentsOf(folder)).to.include.keys(
      'src/rating.ts',
      'test/rating.test.ts',
      'examples/rating.html',
    );
  });

  for (const name of ['star-rating', 'acme-star-rating', '<acme-star-rating>', ' star-rating ']) {
    it(`takes "${name}" for <acme-star-rating>`, async () => {
      const { files } = await add(library(), name);
      expect(files['src/star-rating.ts']).to.include("defineElement('acme-star-rating', AcmeStarRating)");
    });
  }

  it('writes JavaScript in a JavaScript library, even if that has a tsconfig.json', async () => {
    const folder = folderWith({ 'package.json': PACKAGE, 'tsconfig.json': {}, 'src/index.js': '' });
    const { files } = await add(folder, 'card', '--component');
    expect(files).to.have.keys('src/card.js', 'test/card.test.js', 'examples/card.html');
    expect(files['src/card.js']).to.include("components.register('acme-card'");
  });

  it('follows the source setting', async () => {
    const knockon = { prefix: 'acme', source: './lib/ui/' };
    const folder = folderWith({ 'package.json': { ...PACKAGE, knockon }, 'lib/ui/index.ts': '' });
    const { files } = await add(folder, 'card');
    expect(files).to.include.keys('lib/ui/card.ts');
    expect(files['test/card.test.ts']).to.include("'../lib/ui/card.js'");
  });

  it('imports the theme only if the library exports one', async () => {
    const moduleWith = async (theme) =>
      (await add(library({ 'src/theme.ts': theme }), '--from', 'text-input')).files['src/text-input.ts'];
    expect(await moduleWith('export const theme = css``;')).to.include('[TextInput.styles, theme]');
    expect(await moduleWith('export const themes = [];')).not.to.include('theme');
  });

  it('takes --prefix in a library that has no settings, and says what is left to do', async () => {
    const folder = folderWith({ 'package.json': { name: 'old-ui' }, 'src/index.js': '' });
    expect((await add(folder, 'card')).error).to.include('"knockon": { "prefix": "acme" }');
    const { files, output } = await add(folder, 'card', '--prefix', 'old');
    expect(files['src/card.js']).to.include("'old-card'");
    expect(output).to.include('sideEffects');
  });

  it('brings the generated files up to date', async () => {
    const { files, output } = await add(linkedLibrary({ 'src/index.ts': '' }), 'rating', '--control');
    expect(output).to.include('The generated files are up to date.');
    expect(files['generated/elements/index.ts']).to.include('acme-rating');
    expect(files['generated/elements/acme-rating.ts']).to.include('clear(): void');
  });

  it('keeps the element, and names the fault, when the rest of the library is broken', async () => {
    const { files, output } = await add(linkedLibrary({ 'src/broken.ts': 'class {{' }), 'rating');
    expect(files).to.include.keys('src/rating.ts');
    expect(output).to.include('not up to date').and.include('src/broken.ts');
  });
});

describe('knockon add --from', () => {
  it('takes a name of its own, in the example too', async () => {
    const { files } = await add(library(), 'acme-input', '--from', 'text-input');
    expect(files['src/input.ts']).to.include('class AcmeInput extends TextInput').and.include('A text field');
    expect(files['examples/input.html']).to.include('</acme-input>').and.not.include('text-input');
    expect(files['examples/input.js']).to.include("import '../src/input.js'");
  });

  it("uses the library's own button in an example, or else Knockon's", async () => {
    const own = await add(library(), '--from', 'tool-tip');
    expect(own.files['examples/tool-tip.html']).to.include('<acme-button>');
    expect(own.files['examples/tool-tip.js']).to.include("'../src/button.js'");

    const { files } = await add(library({ 'src/button.ts': '' }), '--from', 'tool-tip');
    expect(files['examples/tool-tip.html']).to.include('<loading-button>');
    expect(files['examples/tool-tip.js']).to.include("'knockon/elements/loading-button'");
  });

  it('does the whole set but for what the library has, and nothing the second time', async () => {
    const folder = library({ 'src/forms/field.ts': `defineElement('acme-text-input', Field);` });
    const { files, output } = await add(folder, '--from', 'all');
    expect(output).to.include('Skipped <acme-text-input>,');
    expect(Object.keys(files).filter((path) => path.startsWith('src/'))).to.have.length(22);

    const again = await add(folder, '--from', 'all');
    expect(again.output).to.include('nothing to add');
    expect(again.files).to.eql({});
  });
});

describe('knockon add refuses', () => {
  const cases: [string[], string, object?][] = [
    [[], 'Name the element'],
    [[''], '"" cannot name an element'],
    [['StarRating'], 'A tag has no capitals. Did you mean "star-rating"?'],
    [['star rating'], 'Did you mean "star-rating"?'],
    [['café_menu'], 'Did you mean "cafe-menu"?'],
    [['card.ts'], 'Did you mean "card"?'],
    [['../card'], 'cannot name an element'],
    [['acme-'], 'cannot name an element'],
    [['index'], 'entry point'],
    [['acme-theme'], 'shared styles'],
    [['aux'], 'Windows'],
    [['face', '--prefix', 'font'], 'HTML reserves'],
    [['group', '--prefix', 'tab'], "<tab-group>: that is one of Knockon's tags"],
    [['text-input'], '--from text-input to rebrand it'],
    [['card', '--prefix', 'Acme'], 'The prefix "Acme"'],
    [['button'], 'src/button.ts defines it already'],
    [['card'], 'src/a/b.ts defines it', { 'src/a/b.ts': `ko.components.register(\n  "acme-card", {})` }],
    [['card'], 'src/b.ts defines it', { 'src/b.ts': `components.register({ name: 'acme-card' })` }],
    [['card'], 'src/b.ts defines it', { 'src/b.ts': `const TAG = 'acme-card';\ndefineElement(TAG, Card)` }],
    [['h-1'], '<acme-h1> has the same class name', { 'src/h1.ts': `defineElement('acme-h1', H)` }],
    [['card'], 'src/card.js exists', { 'src/card.js': '' }],
    [['card'], 'examples/card.html exists', { 'examples/card.html': '' }],
    [['--from', 'all'], 'test/tool-tip.test.ts exists', { 'test/tool-tip.test.ts': '' }],
    [['card'], 'Could not write', { examples: 'a file' }],
    [['--from', 'text-imput'], 'Did you mean text-input?'],
    [['--from', 'Tooltip'], 'Did you mean tool-tip?'],
    [['--from', 'drop'], 'Did you mean drop-down or file-drop?'],
    [['--from', 'component-outlet'], 'one of checkbox-input, combo-box'],
    [['card', '--from', 'all'], 'Leave out "card"'],
    [['--from', 'text-input', '--control'], 'cannot go with --control'],
  ];
  for (const [args, message, more] of cases) {
    it(`${JSON.stringify(args)} ${more ? `beside ${JSON.stringify(more)}` : ''}`, async () => {
      const { error, files } = await add(library(more), ...args);
      expect(error).to.include(message);
      expect(files).to.eql({});
    });
  }
});
