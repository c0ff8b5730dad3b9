import { pascalCase } from '../../../cli/names.ts';
import { NOTICE } from '../elements.mjs';
import { typedElementsOf } from '../types.mjs';

const FOLDER = 'adapters/angular/generated';
const FORM_DIRECTIVES = ['ngModel', 'formControl', 'formControlName'];

/** The properties that the user changes, by the events that tell of it. Each gets a two-way binding. */
const TWO_WAY = [
  { events: ['input', 'change'], properties: ['value', 'unmasked', 'checked', 'indeterminate'] },
  { events: ['open', 'close'], properties: ['open'] },
  { events: ['sort'], properties: ['sortField', 'sortDirection'] },
];

/** Angular sanitizes a URL on its way to an attribute, but not to an input, so these are bound with `[attr.…]`. */
const URLS = ['formAction'];

const has = (entries, name) => entries.some((entry) => entry.name === name);

/** A list with a selection is no form control, but the user changes its value all the same. */
const takesValue = ({ isFormControl, properties, events }) =>
  isFormControl || (has(properties, 'value') && has(events, 'change'));

const drawsItems = ({ names }) => names.includes('renderItem') || names.includes('columns');

const directiveOf = ({ className }) => `${className}Directive`;

const instanceOf = ({ className, generic }) => (generic ? `${className}<Item>` : className);

const quoted = (names) => `[${names.map((name) => `'${name}'`)}]`;

function comment(text) {
  return text ? `/** ${text.split('\n\n')[0].replaceAll('\n', '\n * ')} */` : '';
}

/** One for each property. An attribute with another name gets one too if its text can be wrong, to have that checked. */
function inputsOf(element) {
  const members = element.declaration.members.filter(
    ({ name }) => element.names.includes(name) && !URLS.includes(name),
  );
  return members.flatMap(({ name, attribute, type, description }) => {
    const setter = (key) => `
      ${comment(description)}
      set '${key}'(value: Given<${instanceOf(element)}, '${name}'>) { this.write('${name}', value); }`;
    const isText = !type || /\bstring\b/.test(type.text);
    const keys = attribute && attribute !== name && !isText ? [name, attribute] : [name];
    return keys.map((key) => ({ declared: key, member: setter(key) }));
  });
}

function eventOutputsOf(element) {
  return element.eventTypes.map(([name, type]) => {
    // A property may have the name of an event, as `open` does.
    const field = `fires${pascalCase(name)}`;
    return {
      declared: `${field}: ${name}`,
      member: `
        ${comment(element.events.find((event) => event.name === name).description)}
        protected readonly ${field}: OutputRef<Fired<${type}, ${instanceOf(element)}>> = DOM_EVENT;`,
    };
  });
}

function twoWayOutputsOf(element) {
  const { className, generic, names } = element;
  return TWO_WAY.filter(({ events }) => events.every((name) => has(element.events, name))).flatMap(
    ({ events, properties }) =>
      properties
        // The `value` of a checkbox is what it submits, and the user does not change it.
        .filter((name) => names.includes(name) && !(name === 'value' && element.modelProperty === 'checked'))
        .map((name) => {
          // Whether a list's value is one item or several depends on another property.
          const type = generic && name === 'value' ? 'AnyItem' : `Changed<${className}['${name}']>`;
          return {
            declared: `${name}Change`,
            member: `
              /** For \`[(${name})]\`. */
              readonly ${name}Change: OutputRef<${type}> = this.changesOf('${name}', ${quoted(events)});`,
          };
        }),
  );
}

/** The import of each name that `code` uses. */
function importsFor(code, namesByModule) {
  const uses = (name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code);
  return Object.entries(namesByModule)
    .map(([module, names]) => [module, names.filter(uses)])
    .filter(([, names]) => names.length)
    .map(([module, names]) =>
      names.every((name) => name.startsWith('type '))
        ? `import type { ${names.map((name) => name.replace('type ', ''))} } from '${module}';`
        : `import { ${names} } from '${module}';`,
    )
    .join('\n');
}

function directive(element) {
  const { tag, className, description, generic, imports, from } = element;
  const inputs = inputsOf(element);
  const outputs = [...eventOutputsOf(element), ...twoWayOutputsOf(element)];
  const metadata = [
    `selector: '${tag}'`,
    `inputs: ${quoted(inputs.map(({ declared }) => declared))}`,
    outputs.length && `outputs: ${quoted(outputs.map(({ declared }) => declared))}`,
    drawsItems(element) && 'providers: [CellViews]',
  ];
  const base = takesValue(element) ? 'ControlDirective' : 'ElementDirective';
  const code = `
    ${comment(`\`<${tag}>\`. ${description}`)}
    @Directive({\n${metadata.filter(Boolean)} })
    export class ${directiveOf(element)}${generic ? '<Item = AnyItem>' : ''} extends ${base}<${instanceOf(element)}> {
      ${outputs.map(({ member }) => member).join('\n')}

      constructor() { super('${tag}', ${className}); }
      ${inputs.map(({ member }) => member).join('\n')}
    }`;
  const head = importsFor(code, {
    '@angular/core': ['Directive', 'type OutputRef'],
    [from.slice(1, -1)]: [className, ...imports.map((name) => `type ${name}`)],
    '../../shared/types.js': ['type AnyItem'],
    '../cell-views.js': ['CellViews'],
    '../control-directive.js': ['ControlDirective'],
    '../element-directive.js': ['DOM_EVENT', 'ElementDirective'],
    '../template-types.js': ['type Changed', 'type Fired', 'type Given'],
  });
  return `// ${NOTICE}\n${head}\n${code}`;
}

function index(elements) {
  const names = elements.map(directiveOf);
  return `// ${NOTICE}
    import { KnockonCell } from '../cell.js';
    ${elements.map((element) => `import { ${directiveOf(element)} } from './${element.tag}.js';`).join('\n')}

    // With a list of names here, esbuild would put the tags of every lazy route in the first chunk.
    ${elements.map(({ tag }) => `export * from './${tag}.js';`).join('\n')}

    /** The directive of every tag, and \`KnockonCell\`. Angular's compiler keeps only those that a template uses. */
    export const KNOCKON_ELEMENTS = [${names}, KnockonCell] as const;
  `;
}

function selector(elements) {
  const selectors = elements
    .filter(takesValue)
    .map(({ tag }) => `'${FORM_DIRECTIVES.map((name) => `${tag}[${name}],`).join('')}'`);
  return `
    // ${NOTICE}

    /** Angular's compiler has to be able to work this out without running it. */
    export const CONTROL_SELECTOR: string = ${[...selectors, "'[knockonControl]'"].join(' + ')};
  `;
}

/** Writes a directive for each tag, in a file of its own so that a lazy route can load it, and the accessor's selector. */
export default function angular(manifest) {
  const elements = typedElementsOf(manifest);
  return {
    ...Object.fromEntries(elements.map((element) => [`${FOLDER}/${element.tag}.ts`, directive(element)])),
    [`${FOLDER}/directives.ts`]: index(elements),
    [`${FOLDER}/selector.ts`]: selector(elements),
  };
}
