import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { expect } from 'chai';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { filesIn, writeFiles } from '../../cli/shared/files.js';
import { root } from '../../scripts/project.mjs';
import { contentsOf } from '../support/cli.js';
import { openBuilt, run, scratchFolder, tarball } from './consumer.js';
import { createLibrary, INSTALL, packLibrary, projectWith } from './created-library.js';

const TAGS = ['acme-badge', 'acme-button', 'acme-counter', 'acme-greeting'];

/** An element that is dropped into the library, with no other edit. */
const BADGE = {
  'src/status/badge.ts': `import { defineElement, html, KnockonElement, property, types } from 'knockon';

export class AcmeBadge extends KnockonElement {
  static override properties = { owner: types.shape({ id: Number }) };
  @property({ type: String }) accessor tone: 'calm' | 'loud' = 'calm';

  override render() {
    return html\`<i>\${this.tone}</i>\`;
  }
}
defineElement('acme-badge', AcmeBadge);`,
  'src/status/tones.json': '["calm", "loud"]',
  'src/status/badge.test.ts': `import { expect } from '@open-wc/testing';
import { AcmeBadge } from '../index.js';
import tones from './tones.json' with { type: 'json' };

it('is exported', () => void expect(new AcmeBadge().tone).to.equal(tones[0]));`,
};

const pageFor = (name, prefix) => `<!doctype html>
<link rel="stylesheet" href="node_modules/${name}/theme.css">
<script type="module" src="node_modules/${name}/dist/${prefix}.js"></script>
<form><input name="city"><${prefix}-button type="submit">Go</${prefix}-button></form>
<${prefix}-counter step-size="5">Seats</${prefix}-counter>
<${prefix}-greeting></${prefix}-greeting>`;

/** Each marked line has to be an error, which it would not be if a type had decayed to `any`. */
const TYPED = `import { css } from 'knockon';
import { AcmeBadge, AcmeCounter } from 'acme-ui';
import { AcmeCounter as Counter } from 'acme-ui/react';
import 'acme-ui/react/jsx';
import { PlainButton } from '@acme/plain/button/class';
import { PlainCounter } from '@acme/plain';
import { PlainCounter as PlainWrapper } from '@acme/plain/react';

export class CalmBadge extends AcmeBadge {
  declare tone: 'calm';
}
export class RedCounter extends AcmeCounter {
  static override styles = [AcmeCounter.styles ?? [], css\`b { color: red }\`];
}
export class RedButton extends PlainButton {
  static override properties = { shade: String };
  static override styles = [PlainButton.styles, css\`button { color: red }\`];
}

export const name: string = document.createElement('acme-greeting').userName;
export const count: number = new PlainCounter().count;
export const right = [<Counter count={1} />, <PlainWrapper count={1} />, <acme-badge tone="loud" />];

// @ts-expect-error
document.createElement('acme-greeting').userName = 1;
// @ts-expect-error
export const wrongCount = <Counter count={[]} />;
// @ts-expect-error
export const wrongPlainCount = <PlainWrapper count={[]} />;
// @ts-expect-error
export const wrongTone = <acme-badge tone="quiet" />;
`;

/** Rollup warns of every `'use client'`. Any other warning would be the library's fault. */
function onwarn({ code, message }) {
  if (code !== 'MODULE_LEVEL_DIRECTIVE') throw new Error(message);
}

const BUNDLERS = {
  async esbuild(entry) {
    const options = { entryPoints: [entry], bundle: true, format: 'esm', external: ['react', 'react-dom'] };
    return (await build({ ...options, write: false, minify: true })).outputFiles[0].text;
  },
  async rollup(entry) {
    // Knockon is left out, to save time.
    const bundle = await rollup({
      input: entry,
      plugins: [nodeResolve()],
      external: [/^(knockon|react)/],
      onwarn,
    });
    return (await bundle.generate({})).output[0].code;
  },
};

const binOf = (name) => `"${join(root, 'node_modules/.bin', name)}"`;

describe('libraries from `knockon create`', () => {
  let typed, plain, packed, app;

  before(() => {
    // It is installed in a clone, as a teammate has it: without the files that git ignores.
    const original = createLibrary();
    run('git init --quiet && git add --all', original);
    run('git -c user.name=Test -c user.email=test@example.com commit --quiet -m Test', original);
    typed = join(scratchFolder(), 'Acme (UI)');
    run(`git clone --quiet . "${typed}"`, original);
    rmSync(original, { recursive: true });
    run(INSTALL, typed);

    // This one finds the packages in the folder above it, as in a workspace.
    plain = join(typed, 'plain');
    renameSync(createLibrary('--js --name @acme/plain', 'plain'), plain);
  });

  describe('in TypeScript', () => {
    it('passes its check after the first install', () => {
      expect(run('npm run check', typed)).to.include('3 elements are up to date');
    });

    it('passes its tests, with those of an element that was dropped in', () => {
      writeFiles(typed, BADGE);
      expect(run('npm test', typed)).to.include('5 passed, 0 failed');
    });

    it('runs only a test file that is named, and fails with it', (t) => {
      writeFiles(typed, {
        'test/[odd] name.test.ts': `it('fails', () => { throw new Error('On purpose'); });`,
      });
      t.after(() => rmSync(join(typed, 'test/[odd] name.test.ts')));
      expect(() => run('npm test -- "test/[odd] name.test.ts"', typed))
        .to.throw('On purpose')
        .with.property('message')
        .that.includes('0 passed, 1 failed');
    });

    it('packs what publint and attw accept', () => {
      packed = packLibrary(typed);
      run(`${binOf('publint')} run "${packed}" --strict`, root);
      const entries =
        '. elements/acme-badge button/class autoload react react/jsx vue angular svelte solid preact';
      run(
        `${binOf('attw')} "${packed}" --profile esm-only --no-definitely-typed --entrypoints ${entries}`,
        root,
      );
    });

    it('names the line of a type error, and keeps the last build', (t) => {
      const built = contentsOf(join(typed, 'dist'));
      writeFiles(typed, { 'src/wrong.ts': `\nexport const count: number = 'one';` });
      t.after(() => rmSync(join(typed, 'src/wrong.ts')));
      expect(() => packLibrary(typed)).to.throw('src/wrong.ts(2,14): error TS2322');
      expect(contentsOf(join(typed, 'dist'))).to.eql(built);
    });
  });

  describe('in JavaScript', () => {
    it('writes its gallery before anything is generated', () => {
      run('npm run site', plain);
      expect(Object.values(contentsOf(join(plain, 'dist-site'))).join()).to.include(
        '<plain-counter count="2">',
      );
    });

    it('passes its tests', () => {
      expect(run('npm test', plain)).to.include('4 passed, 0 failed');
    });
  });

  describe('in an application', () => {
    const installed = (path = '') => join(app, 'node_modules/acme-ui', path);

    before(() => {
      app = projectWith(tarball(), packed ?? packLibrary(typed), packLibrary(plain));
      for (const name of ['@types/react', 'csstype'])
        cpSync(join(root, 'node_modules', name), join(app, 'node_modules', name), { recursive: true });
    });

    it('share its one copy of Knockon', () => {
      expect(run('npm ls knockon --all --parseable', app).trim().split('\n')).to.have.length(1);
    });

    it("hold their assets, and no test, no copy of Knockon and no path of their author's", () => {
      expect(filesIn(installed())).to.include.members([
        'dist/src/status/tones.json',
        'dist/generated/cloak.css',
        'dist/generated/editor/web-types.json',
        'theme.css',
      ]);
      for (const folder of [installed(), join(app, 'node_modules/@acme/plain')]) {
        for (const [path, text] of Object.entries(contentsOf(folder))) {
          expect(path).not.to.match(/\.test\.|\.tgz$/);
          expect(/knockon-consumer-/.test(text), path).to.be.false;
        }
      }
    });

    it('have a manifest whose paths are in the package', () => {
      const { modules } = JSON.parse(readFileSync(installed('custom-elements.json'), 'utf8'));
      const tags = modules.flatMap(({ declarations }) =>
        declarations.flatMap(({ tagName }) => tagName ?? []),
      );
      expect(tags).to.have.members(TAGS);
      expect(filesIn(installed())).to.include.members(modules.map(({ path }) => path));
    });

    it('have React wrappers for the client, and Angular directives to link', () => {
      const code = (path) => readFileSync(installed(`dist/generated/${path}`), 'utf8');
      expect(code('react/acme-badge.js')).to.match(/^(\/\/.*\n)*'use client';/);
      expect(code('angular/acme-badge.js')).to.include('ɵɵngDeclareDirective');
    });

    it('have types that a subclass can narrow, and that refuse a wrong value', () => {
      const compilerOptions = {
        strict: true,
        module: 'nodenext',
        jsx: 'preserve',
        noEmit: true,
      };
      writeFiles(app, { 'typed.tsx': TYPED, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
      run(binOf('tsc'), app);
    });

    for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
      for (const [code, tags] of [
        [`import 'acme-ui';`, TAGS],
        [`import { AcmeBadge } from 'acme-ui'; console.log(AcmeBadge);`, TAGS],
        [`import 'acme-ui/elements/acme-greeting';`, ['acme-greeting']],
        [`import { AcmeCounter } from 'acme-ui/react'; console.log(AcmeCounter);`, ['acme-counter']],
        [`import { AcmeGreeting } from 'acme-ui/react'; console.log(AcmeGreeting);`, ['acme-greeting']],
      ]) {
        it(`give ${bundler} ${tags} for ${code}`, async () => {
          writeFiles(app, { 'entry.js': code }, { overwrite: true });
          const text = await bundle(join(app, 'entry.js'));
          // A tag that is a call's first argument is being defined.
          expect(TAGS.filter((tag) => new RegExp(`\\(["']${tag}["'],`).test(text))).to.eql(tags);
        });
      }
    }

    it('render on a server', () => {
      writeFiles(app, {
        'server.js': `import { renderHtml } from 'knockon/ssr';
          import 'acme-ui';
          console.log(await renderHtml(process.argv[2]));`,
      });
      const tags = '<acme-button>Go</acme-button><acme-counter count=7></acme-counter>';
      const page = run(`node server.js "${tags}<acme-greeting user-name=Ada></acme-greeting>"`, app);
      const text = page.replace(/<!--.*?-->/g, '');
      expect(text.match(/shadowrootmode="open"/g)).to.have.length(3);
      expect(text).to.include('<b>7</b>').and.include('Hello, Ada!');
    });

    for (const [name, prefix] of [
      ['acme-ui', 'acme'],
      ['@acme/plain', 'plain'],
    ]) {
      it(`work from the script tag of ${name}`, async (t) => {
        writeFiles(app, { 'index.html': pageFor(name, prefix) }, { overwrite: true });
        const { page, errors, close } = await openBuilt(app);
        t.after(close);
        await page.click(`${prefix}-counter >>> button`);
        await page.type(`${prefix}-greeting >>> input`, 'Ada');
        expect(await page.$eval(`${prefix}-counter`, (el) => el.count)).to.equal(5);
        expect(await page.$eval(`${prefix}-greeting >>> p`, (p) => p.textContent)).to.equal('Hello, Ada!');
        const fill = await page.$eval(
          `${prefix}-button >>> button`,
          (el) => getComputedStyle(el).backgroundColor,
        );
        const channels = fill.match(/[\d.]+/g).map((channel) => Math.round(channel * 255));
        expect(channels, fill).to.eql([0x0f, 0x76, 0x6e]);
        expect(await page.evaluate(() => !!customElements.get('loading-button'))).to.be.false;
        await Promise.all([page.waitForNavigation(), page.type('[name=city]', 'Oslo\n')]);
        expect(page.url()).to.match(/\?city=Oslo$/);
        expect(errors).to.eql([]);
      });
    }
  });
});
