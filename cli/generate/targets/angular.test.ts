// Compiles a library's directives and an application with Angular's compiler, and runs the result.
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { NgtscProgram, readConfiguration } from '@angular/compiler-cli';
import { expect } from 'chai';
import ts from 'typescript';
import { appWith, bundle, openApp } from '../../../test/support/framework-app.js';
import { angular } from './angular.js';

const MAIN = `
  import '@angular/compiler';
  import { Component, signal, viewChild } from '@angular/core';
  import { FormControl, FormGroup, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { ACME_ELEMENTS, AcmeStarsDirective } from 'acme-ui/angular';
  import { KNOCKON_DIRECTIVES, KNOCKON_ELEMENTS } from 'knockon/angular';

  @Component({
    selector: 'app-root',
    imports: [FormsModule, ReactiveFormsModule, ACME_ELEMENTS, KNOCKON_ELEMENTS, KNOCKON_DIRECTIVES],
    template: \`
      <form [formGroup]="form">
        <acme-input id="who" formControlName="name" [errorMessages]="{ minlength: 'Longer.' }" />
        <acme-check id="terms" formControlName="terms" required />
        <acme-stars id="stars" formControlName="stars" required star-count="3" (star-pick)="heard.push($event.detail)" />
        <acme-code id="code" formControlName="code" required [hintText]="'PIN'" />
        <acme-dial id="dial" formControlName="dial" stepSize="3" value="4" />
        <number-input id="seats" formControlName="seats" />
      </form>
      <acme-stepper id="stepper" [(ngModel)]="steps" [stepSize]="2" />
      <acme-chip id="chip" [(ngModel)]="chipped" value="a" />
      <acme-dial id="bound" [(value)]="turns" (valueChanged)="heard.push($event.detail)" />
      <acme-grid id="grid" [(open)]="opened" [columns]="2" [element]="'li'" [write]="true" [ngOnInit]="'x'"
        (cellPicked)="heard.push($event.detail)" (step-2)="heard.push($event.detail)" />
      <acme-person-card id="card" [person]="people[0]" (acmeSelect)="heard.push($event.detail.name)" />
      <acme-table id="table" [rows]="people">
        <ng-template knockonCell="name" [knockonCellOf]="people" let-person>{{ person.name }}!</ng-template>
      </acme-table>
      <button id="clear" (click)="rating().element.clear(1)">Clear</button>\`,
  })
  export class App {
    readonly form = new FormGroup({
      name: new FormControl('A', Validators.minLength(3)),
      terms: new FormControl(false),
      stars: new FormControl<number | null>(null),
      code: new FormControl('12'),
      dial: new FormControl<number | null>(null),
      seats: new FormControl(1),
    });
    readonly steps = signal(1);
    readonly chipped = signal(true);
    readonly turns = signal(2);
    readonly opened = signal<boolean | undefined>(false);
    readonly people = [{ id: 1, name: 'Ada' }];
    readonly heard: (string | number)[] = [];
    readonly rating = viewChild.required(AcmeStarsDirective);
  }

  const { components } = await bootstrapApplication(App);
  Object.assign(window, { app: components[0].instance });`;

/** Each template, with part of the error that it has to get. */
const MISTAKES = {
  '<acme-input [maxlength]="true" />': "'true' is not assignable",
  '<acme-input [colour]="1" />': "Can't bind to 'colour'",
  '<acme-stars [starCount]="text" />': "'string' is not assignable",
  '<acme-stars star-count="many" />': '\'"many"\' is not assignable',
  '<acme-stars size="huge" />': '\'"huge"\' is not assignable',
  '<acme-stars (star-pick)="$event.detail.trim()" />': "'trim' does not exist",
  '<acme-stars #stars (click)="stars.clear(text)" />': "'string' is not assignable",
  '<acme-stepper [stepSize]="text" />': "'string' is not assignable",
  '<acme-stepper [(value)]="text" />': "'string' is not assignable",
  '<acme-note [authorName]="1" />': "'1' is not assignable",
  '<acme-grid [element]="1" />': "'1' is not assignable",
  '<acme-person-card (acmeSelect)="$event.detail.age" />': "'age' does not exist",
  '<acme-dial [value]="count" />': 'Observable<number>',
  '<acme-orders [items]="[{ sum: 1 }]" />': '{ total: number; }',
  '<acme-table><b *knockonCell="let row of [{ a: 1 }]">{{ row.b }}</b></acme-table>': "'b' does not exist",
  '<text-input />': "'text-input' is not a known element",
};

const componentWith = (template) => `
  import { Component } from '@angular/core';
  import { ACME_ELEMENTS } from 'acme-ui/angular';
  import { observable } from 'knockon/signals';

  @Component({ selector: 'app-part', imports: [ACME_ELEMENTS], template: \`${template}\` })
  export class Part {
    text = 'text';
    count = observable(1);
  }`;

describe("a library's Angular directives", () => {
  const mistakes = Object.keys(MISTAKES).map((template, at) => [
    `app/wrong-${at}.ts`,
    componentWith(template),
  ]);
  const compiled = new Map();
  let folder, errors;

  const bundled = (entry) =>
    bundle(folder, entry, {
      plugins: [
        {
          name: 'angular',
          setup: (build) =>
            build.onLoad({ filter: /\.ts$/ }, ({ path }) =>
              compiled.has(path) ? { contents: compiled.get(path) } : null,
            ),
        },
      ],
    });

  before(async () => {
    folder = await appWith(
      'angular',
      {
        'app/main.ts': MAIN,
        'app/small.ts': componentWith('<acme-stars [value]="count" />'),
        ...Object.fromEntries(mistakes),
      },
      { angularCompilerOptions: { strictTemplates: true, supportTestBed: false, supportJitMode: false } },
    );
    const { rootNames, options } = readConfiguration(folder, { noEmit: false });
    const ngc = new NgtscProgram(rootNames, options, ts.createCompilerHost(options));
    const sources = ngc.getTsProgram().getSourceFiles();
    const own = sources.filter(({ fileName }) => rootNames.includes(fileName));
    errors = [
      ...own.flatMap((file) => ngc.getTsSemanticDiagnostics(file)),
      ...ngc.getNgSemanticDiagnostics(),
    ].map(
      ({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );

    const { transformers } = ngc.compiler.prepareEmit();
    for (const file of sources.filter(
      ({ text, isDeclarationFile }) => !isDeclarationFile && text.includes('@angular/core'),
    )) {
      const keep = (_, text) => compiled.set(join(file.fileName), text);
      ngc.getTsProgram().emit(file, keep, undefined, false, transformers);
    }
  });

  it('compile under strict settings, as do templates that use them rightly', () => {
    expect(errors.filter((error) => !error.includes('app/wrong-'))).to.eql([]);
  });

  for (const [at, [template, message]] of Object.entries(MISTAKES).entries()) {
    it(`refuse ${template}`, () => {
      expect(errors.filter((error) => error.includes(`app/wrong-${at}.ts`)).join()).to.include(message);
    });
  }

  it('bring into a bundle only the elements that a template uses', async () => {
    const script = await bundled('app/small.ts');
    const tags = Array.from(
      script.matchAll(/(?:register|defineElement|define)\("([a-z-]+)"/g),
      ([, tag]) => tag,
    );
    // The outlet comes with the registry.
    expect(tags).to.have.members(['acme-stars', 'component-outlet']);
    expect(script).not.to.include('elements/text-input/');
  });

  for (const [name, prefix, constant] of [
    ['acme-ui', 'my-co', 'MY_CO_ELEMENTS'],
    ['@acme/ui', undefined, 'ACME_UI_ELEMENTS'],
    ['3d.kit', undefined, '_3D_KIT_ELEMENTS'],
  ]) {
    it(`are listed as ${constant} in ${name}`, () => {
      const files = angular.files({ library: { name, settings: { prefix } }, elements: [] });
      expect(files['index.ts']).to.include(`export const ${constant} = [] as const;`);
    });
  }

  describe('in a browser', () => {
    let app;
    before(async () => {
      app = await openApp(await bundled('app/main.ts'), '<app-root></app-root>');
    });
    afterEach(() => expect(app.errors.splice(0)).to.eql([]));
    after(() => app?.close());

    const errorsOf = (name) => `Object.keys(app.form.controls.${name}.errors ?? {})`;

    it("define none of Knockon's tags but those that the template has", () =>
      app.sees(`['text-input', 'data-table', 'number-input'].map((tag) => !!customElements.get(tag))`, [
        false,
        false,
        true,
      ]));

    it('connect a rebranded control, with its messages', async () => {
      await app.sees('[who.value, who.validationMessage]', ['A', 'Longer.']);
      await app.sees(errorsOf('terms'), ['required', 'valueMissing']);
      await app.press('who', 'End', 'd', 'a');
      await app.press('terms', 'Space');
      await app.sees('[app.form.value.name, app.form.value.terms, who.validationMessage]', ['Ada', true, '']);
    });

    it('connect a registered control, and reach its methods', async () => {
      await app.sees(errorsOf('stars'), ['required', 'valueMissing']);
      await app.sees('stars.starCount', 3);
      await app.press('stars', 'Tab', 'Enter');
      await app.sees('[app.form.value.stars, app.heard]', [2, [2]]);
      await app.sees(errorsOf('stars'), []);
      await app.page.click('#clear');
      await app.sees('stars.value', 1);
    });

    it('connect a control that is loaded late', async () => {
      await app.sees('[code.value, code.hintText]', ['12', 'PIN']);
      await app.press('code', 'End', 'Backspace', 'Backspace');
      await app.sees('app.form.value.code', '');
      await app.sees(errorsOf('code'), ['required', 'valueMissing']);
    });

    it('connect a plain Lit control by its own event, and give it no null', async () => {
      await app.sees('[dial.value, dial.stepSize]', [0, 3]);
      await app.press('dial', 'Enter', 'Enter');
      await app.sees('[app.form.value.dial, app.form.controls.dial.errors]', [
        6,
        { rangeOverflow: 'Too far.' },
      ]);
    });

    it('disable and reset every kind of control', async () => {
      await app.page.evaluate('app.form.disable()');
      await app.sees('[who.disabled, stars.disabled, code.disabled, dial.inert]', [true, true, true, true]);
      await app.page.evaluate(`app.form.enable(); app.form.reset({ code: '9' })`);
      await app.sees('[who.value, terms.checked, code.value, dial.value, dial.inert]', [
        '',
        false,
        '9',
        0,
        false,
      ]);
      await app.sees(errorsOf('dial'), []);
    });

    it('give ngModel to an element that has only a value or a state, and an event', async () => {
      await app.sees('[stepper.value, chip.checked]', [1, true]);
      await app.press('stepper', 'Enter');
      await app.press('chip', 'Enter');
      await app.sees('[app.steps(), app.chipped(), chip.value]', [3, false, 'a']);
      await app.page.evaluate('app.steps.set(null)');
      await app.sees('stepper.value', 0);
    });

    it('bind both ways, and hear each event once, whatever its name', async () => {
      await app.page.evaluate('app.heard.length = 0');
      for (const id of ['bound', 'grid', 'card']) await app.press(id, 'Enter');
      await app.sees('[app.turns(), app.opened(), app.heard]', [3, true, [3, 7, 'two', 'Ada']]);
      await app.page.evaluate('app.turns.set(1); app.opened.set(false)');
      await app.sees('[bound.value, grid.open]', [1, false]);
    });

    it("set the properties that have the names of a directive's members", () =>
      app.sees('[grid.element, grid.write, grid.ngOnInit, grid.columns]', ['li', true, 'x', 2]));

    it('draw the cells of a rebranded table', () => app.sees('table.textContent', 'Ada!'));
  });
});
