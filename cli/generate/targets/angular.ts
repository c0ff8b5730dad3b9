import { code, comment, list, object, quote, sourceFile } from '../code.js';
import type { Context, Target } from '../context.js';
import type { Element } from '../elements.js';
import { Imports, typeParametersOf } from '../imports.js';
import { answerOf, attributesOf, cellsOf } from '../traits.js';
import { DirectiveMembers, type Member } from './angular-members.js';

const FORM_DIRECTIVES = ['ngModel', 'formControl', 'formControlName'];

const directiveOf = ({ name }: Element): string => `${name}Directive`;

const declarations = (members: Member[]): string =>
  list(
    '[]',
    members.map(({ declared }) => quote(declared)),
  );

/** Each has a module of its own, so that a bundler can leave it out or load it with a route. */
function directive(element: Element, context: Context): string {
  const { tag, description, declaration } = element;
  const imports = new Imports(context, [directiveOf(element), ...typeParametersOf(element)]);
  const fromRuntime = (name: string): string => imports.value(name, imports.runtime('angular'));
  const elementClass = imports.elementClass(element);
  const answer = answerOf(element);
  const members = new DirectiveMembers(element, context, imports);
  const inputs = members.inputs();
  const outputs = members.outputs();

  const parameters = declaration.typeParameters?.length
    ? imports.typeParameters(element, imports.anyItem())
    : '';
  const base = fromRuntime(answer ? 'ControlDirective' : 'ElementDirective');
  const constructor = code`
    constructor() {
      super({
        tag: ${quote(tag)},
        ${elementClass && `elementClass: ${elementClass},`}
        attributes: ${object(attributesOf(element).map(([name, attribute]) => [name, quote(attribute)]))},
        ${answer && `answer: { property: ${quote(answer.property)}, events: ${list('[]', answer.events.map(quote))} },`}
      });
    }`;
  const body = [...outputs.map((each) => each.code), constructor, ...inputs.map((each) => each.code)];
  const text = code`
    ${comment({ ...declaration, description: `\`<${tag}>\`. ${description}` })}
    @${imports.value('Directive', '@angular/core')}({
      selector: ${quote(tag)},
      ${inputs.length > 0 && `inputs: ${declarations(inputs)},`}
      ${outputs.length > 0 && `outputs: ${declarations(outputs)},`}
      ${cellsOf(context, element) && `providers: [${fromRuntime('CellViews')}],`}
    })
    export class ${directiveOf(element)}${parameters} extends ${base}<${imports.instance(element)}> {
      ${body.join('\n\n')}
    }`;
  return sourceFile(imports.lines(), text);
}

/** `ACME_ELEMENTS` for the prefix `acme`, and `ACME_UI_ELEMENTS` for a package `@acme/ui` that has none. */
function constantOf({ library }: Context): string {
  const words = `${library.settings.prefix ?? library.name}-elements`.match(/[a-z\d]+/gi) ?? [];
  return words.join('_').replace(/^\d/, '_$&').toUpperCase();
}

function index(context: Context, hasCells: boolean): string {
  const { elements } = context;
  const modules = elements.map((element) => [directiveOf(element), quote(`./${element.tag}.js`)]);
  if (hasCells) modules.push(['KnockonCell', "'./cell.js'"]);
  const names = modules.map(([name]) => name);
  return sourceFile(
    modules.map(([name, from]) => `import { ${name} } from ${from};`),
    [
      '// With a list of names here, esbuild would put the tags of every lazy route in the first chunk.',
      modules.map(([, from]) => `export * from ${from};`),
    ],
    code`
      /** The directive of every tag${hasCells ? ', and `KnockonCell`' : ''}. Angular's compiler keeps only those that a template uses. */
      export const ${constantOf(context)} = ${list('[]', names)} as const;`,
  );
}

function cell(context: Context): string {
  const imports = new Imports(context);
  return sourceFile(code`
    // Through a module of the library's own, an application gets this without depending on Knockon itself.
    export { KnockonCell } from ${imports.specifier(imports.runtime('angular'))};`);
}

/** What `KnockonValueAccessor` matches. */
function selector({ elements }: Context): string {
  const selectors = elements
    .filter((element) => answerOf(element))
    .map(({ tag }) => `${quote(FORM_DIRECTIVES.map((name) => `${tag}[${name}],`).join(''))} +`);
  return sourceFile(code`
    /** Angular's compiler has to be able to work this out without running it. */
    export const CONTROL_SELECTOR: string =
      ${selectors}
      '[knockonControl]';`);
}

/** A standalone directive for each tag, which types its bindings and connects it to Angular's forms. */
export const angular: Target = {
  folder: 'generated/angular',
  files(context) {
    const { elements, library } = context;
    const hasCells = elements.some((element) => cellsOf(context, element));
    return {
      ...Object.fromEntries(elements.map((element) => [`${element.tag}.ts`, directive(element, context)])),
      ...(hasCells && { 'cell.ts': cell(context) }),
      ...(library.name === 'knockon' && { 'selector.ts': selector(context) }),
      'index.ts': index(context, hasCells),
    };
  },
};
