// What needs no install. test/package/library.test.ts builds created libraries, and uses them.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import { root } from '../../scripts/project.mjs';
import { PACKAGE, linkedLibrary } from '../../test/support/cli-library.js';
import { contentsOf } from '../../test/support/cli.js';
import { findLibrary } from '../shared/library.js';
import { buildLibrary } from './build-library.js';

const CARD = `import { css, LitElement } from 'lit';
import { property } from 'lit/decorators.js';

export class AcmeCard extends LitElement {
  static override styles = [css\`:host { display: block }\`];
  @property({ type: Number }) accessor level = 1;
}
customElements.define('acme-card', AcmeCard);

export class Palette {
  static styles = ['flat'];
}`;

const settings = (more) => ({ ...PACKAGE, knockon: { ...PACKAGE.knockon, ...more } });

/** Builds a library that has TypeScript, and no framework. Its targets need none of Knockon's code. */
async function build(files) {
  const folder = linkedLibrary({
    'package.json': settings({ generate: { angular: false } }),
    'src/card.ts': CARD,
    'dist/old.js': 'the last build',
    ...files,
  });
  symlinkSync(join(root, 'node_modules/typescript'), join(folder, 'node_modules/typescript'), 'junction');
  const outcome = await buildLibrary(findLibrary(folder)).catch(({ message }) => ({ error: message }));
  return { ...outcome, dist: contentsOf(join(folder, 'dist')) };
}

describe('knockon build', () => {
  describe('with no framework installed', () => {
    let built;
    before(async () => {
      const exports = {
        './react/*': './dist/generated/react/*.js',
        './angular': './dist/generated/angular/index.js',
      };
      built = await build({
        'package.json': { ...settings({ generate: { angular: false } }), exports },
        'tsconfig.json': { compilerOptions: { target: 'esnext', skipLibCheck: true, types: [] } },
        'src/tally.js': 'export class Tally { accessor count = 1 }',
        'src/icons/star.svg': '<svg/>',
        'src/card.test.ts': 'not compiled',
      });
      expect(built.error).to.be.undefined;
    });

    it('replaces dist/ with the modules, the assets and a bundle', () => {
      expect(built.dist).to.include.keys(
        'acme.js',
        'src/card.js',
        'src/icons/star.svg',
        'generated/vue/index.js',
      );
      expect(built.dist).not.to.have.any.keys('old.js', 'src/card.test.js', 'src/card.test.ts');
    });

    it('compiles decorators, whatever the target of tsconfig.json', () => {
      expect(built.dist['src/card.js']).not.to.match(/@property|accessor level/);
    });

    it("declares the frameworks' types by name", () => {
      const declarations = Object.entries(built.dist).filter(([path]) => path.endsWith('.d.ts'));
      for (const [path, text] of declarations) expect(text, path).not.to.match(/(:|=>?) any\b/);
      expect(built.dist['generated/react/acme-card.d.ts']).to.include('=> ReactElement');
      expect(built.dist['generated/svelte/index.d.ts']).to.include("import type {} from 'svelte/elements'");
    });

    it('declares an accessor as a plain property, in JavaScript too', () => {
      expect(built.dist['src/card.d.ts']).to.match(/^ +level: number;/m);
      expect(built.dist['src/tally.d.ts']).to.match(/^ +count: number;/m);
    });

    it("leaves the type of `styles` to an element's base, and to no other class's", () => {
      expect(built.dist['src/card.d.ts'].match(/static .*/g)).to.eql(['static styles: string[];']);
    });

    it('names no folder of a linked package in the source map', () => {
      const { sources } = JSON.parse(built.dist['acme.js.map']);
      expect(sources).to.include.members(['../src/card.ts', '../node_modules/lit-html/src/lit-html.ts']);
    });

    it('warns of an export that leads nowhere', () => {
      expect(built.warnings).to.have.length(1);
      expect(built.warnings[0]).to.include('./dist/generated/angular/index.js, which does not exist');
    });
  });

  const FAULTS = [
    [{ 'package.json': PACKAGE }, '@angular/core is not installed'],
    [{ 'package.json': { name: 'app' } }, 'app has no "knockon": { "source"'],
    [{ 'package.json': settings({ source: './dist/' }) }, 'Give it a folder apart from dist/'],
    [{ 'tsconfig.json': '{ "compilerOptions": { "strikt": true } }' }, "Unknown compiler option 'strikt'"],
    [
      { 'src/all.js': "\nexport * from './card';" },
      "src/all.js(2,15): error TS2307: Cannot find module './card'",
    ],
    [
      { 'src/all.ts': "import './gone.js';" },
      "src/all.ts(1,8): error TS2307: Cannot find module './gone.js'",
    ],
  ];
  for (const [files, message] of FAULTS) {
    it(`keeps the last build, and says: ${message}`, async () => {
      const { error, dist } = await build(files);
      expect(error).to.include(message);
      expect(dist).to.eql({ 'old.js': 'the last build' });
    });
  }
});
