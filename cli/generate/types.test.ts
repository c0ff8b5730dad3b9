// Generates from a library's source, and compiles the result with programs that use it.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { expect } from 'chai';
import ts from 'typescript';
import { sourceEntryPoints } from '../../scripts/build/entry-points.mjs';
import { root } from '../../scripts/project.mjs';
import { contentsOf, folderWith } from '../../test/support/cli.js';
import { findLibrary } from '../shared/library.js';
import { generate } from './generate.js';

const team = Object.entries(contentsOf(join(root, 'test/support/team-library')));

const SOURCE = {
  ...Object.fromEntries(team.map(([path, text]) => [`src/${path}`, text])),
  'src/rebranded.ts': `
    import { defineElement } from 'knockon/element';
    import { DataTable } from 'knockon/elements/data-table/class';
    import { FileDrop } from 'knockon/elements/file-drop/class';
    import { TextInput } from 'knockon/elements/text-input/class';

    export class AcmeInput extends TextInput {}
    export class AcmeTable<Row = unknown> extends DataTable<Row> {}
    defineElement('acme-input', AcmeInput);
    defineElement('acme-table', AcmeTable);
    defineElement('acme-files', class extends FileDrop {});

    declare global {
      interface HTMLElementTagNameMap {
        'acme-table': AcmeTable;
      }
    }`,
  'src/awkward.ts': `
    import { components } from 'knockon';
    import { LitElement } from 'lit';

    export interface Detail { reason: string }

    /**
     * Its type has the name of another, and it only names its tag.
     *
     * @tagname acme-picker
     * @fires {CustomEvent<{ Detail: Detail; choice: Choice }>} it's-done
     */
    export class Picker<Choice extends Detail = Detail> extends LitElement {
      choices: Choice[] = [];
    }

    components.register('acme-user', { props: { id: Number, tags: Array }, template: '<slot></slot>' });`,
};

// An unused \`@ts-expect-error\` is an error too, so each sample checks both what must compile and what must not.
const SAMPLES = {
  'the DOM': `
    import { AcmeStepper, type AcmeStars } from './generated/elements/index.js';

    const stars: AcmeStars = document.createElement('acme-stars');
    document.body.append(stars);
    stars.clear(stars.value + stars.starCount);
    stars.required = stars.checkValidity();
    // @ts-expect-error
    stars.clear('all');
    // @ts-expect-error
    stars.pick(1);
    // @ts-expect-error
    stars.size = 'huge';
    document.createElement('acme-user').id.toFixed();
    document.createElement('acme-files').multiple = true;
    // @ts-expect-error
    new AcmeStepper().value = 'two';
    export class Doubled extends AcmeStepper { doubled = this.stepSize * 2; }`,

  React: `
    import { createRef } from 'react';
    import type { AcmeStars as Stars } from './generated/elements/index.js';
    import * as Acme from './generated/react/index.js';

    <Acme.AcmeInput value="a" maxLength={3} onChange={(event) => event.target.value.trim()} />;
    <Acme.AcmeStars ref={createRef<Stars>()} name="n" required defaultValue={2} onStarPick={(e) => e.detail.toFixed()} />;
    <Acme.AcmeStars value={2} onChange={(event) => event.target.value.toFixed()} />;
    <Acme.AcmePersonCard person={{ id: 1, name: 'Ada' }} onAcmeSelect={(event) => event.detail.name} />;
    <Acme.AcmeStepper stepSize={2} onChange={(event) => event.target.value.toFixed()} />;
    <Acme.AcmeTable rows={[{ n: 1 }]} columns={[{ field: 'n', render: (row) => row.n.toFixed() }]} />;
    <Acme.AcmePicker choices={[{ reason: '', n: 1 }]} onItSDone={({ detail }) => detail.choice.n + detail.Detail.reason} />;
    <Acme.AcmeFiles onReject={(event) => event.detail.file.name} />;
    <Acme.AcmeNote authorName="Ada" />;
    <Acme.AcmeUser id={1} />;
    <acme-stars starCount={3} onstar-pick={(event) => event.detail.toFixed()} />;
    // @ts-expect-error
    <Acme.AcmeInput value={1} />;
    // @ts-expect-error
    <Acme.AcmeStars starCount="many" />;
    // @ts-expect-error
    <Acme.AcmeStars stars={1} />;
    // @ts-expect-error
    <Acme.AcmeStars onStarPick={(event) => event.detail.trim()} />;
    // @ts-expect-error
    <Acme.AcmePersonCard person={{ reason: '' }} />;
    // @ts-expect-error
    <Acme.AcmeStepper stepSize="2" />;
    // @ts-expect-error
    <Acme.AcmePicker choices={[1]} />;
    // @ts-expect-error
    <Acme.AcmeNote authorName={1} />;
    // @ts-expect-error
    <acme-stars size="huge" />;
    // @ts-expect-error The library does not define Knockon's tags.
    <text-input />;`,

  Preact: `/** @jsxImportSource preact */
    import './generated/preact/index.js';

    <acme-stars starCount={3} onstar-pick={(event) => event.detail.toFixed()} />;
    // @ts-expect-error
    <acme-stars size="huge" />;
    // @ts-expect-error
    <text-input />;`,

  Solid: `/** @jsxImportSource solid-js */
    import './generated/solid/index.js';

    <acme-stars prop:starCount={3} on:star-pick={(event) => event.detail.toFixed()} />;
    // @ts-expect-error
    <acme-stars prop:size="huge" />;
    // @ts-expect-error
    <text-input />;`,

  Svelte: `
    import type { SvelteHTMLElements } from 'svelte/elements';
    import './generated/svelte/index.js';

    type Stars = SvelteHTMLElements['acme-stars'];
    ({ 'star-count': 3, 'onstar-pick': (event) => event.detail.toFixed() }) satisfies Stars;
    // @ts-expect-error
    ({ size: 'huge' }) satisfies Stars;`,
};

describe('the types that knockon generate writes', () => {
  const samples = Object.entries(SAMPLES).map(([name, text]) => [`${name}.tsx`, text]);
  const folder = folderWith({
    'package.json': {
      name: 'acme-ui',
      type: 'module',
      knockon: { source: 'src' },
    },
    ...SOURCE,
    ...Object.fromEntries(samples),
  });
  let generated, errorsIn;

  before(async () => {
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
    generated = await generate(findLibrary(folder));

    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
    const entries = [...sourceEntryPoints(), ['#react-server', 'adapters/react/server/bare.ts']];
    const paths = Object.fromEntries(entries.map(([name, source]) => [name, [join(root, source)]]));
    const files = [...generated.changed, ...samples.map(([name]) => name)].filter((path) =>
      /\.tsx?$/.test(path),
    );
    const settings = { ...options, paths, allowJs: true, jsx: ts.JsxEmit.ReactJSX };
    const host = ts.createCompilerHost(settings);
    const program = ts.createProgram(
      files.map((path) => join(folder, path)),
      settings,
      host,
    );
    errorsIn = (start) => {
      const own = program
        .getSourceFiles()
        .filter(({ fileName }) => join(fileName).startsWith(join(folder, start)));
      expect(own).not.to.be.empty;
      return ts.formatDiagnostics(
        own.flatMap((file) => ts.getPreEmitDiagnostics(program, file)),
        host,
      );
    };
  });

  it('compile under strict settings, as does the source beside them', () => {
    expect(generated.warnings).to.eql([]);
    expect(errorsIn('generated') + errorsIn('src')).to.equal('');
  });

  for (const name of Object.keys(SAMPLES))
    it(`take the right use, and refuse the wrong, in ${name}`, () =>
      expect(errorsIn(`${name}.tsx`)).to.equal(''));
});
