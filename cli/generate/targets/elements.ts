// An entry for each element, which defines the tag and exports its type. The other targets import these, and so need
// not care whether an element is a class or a registered component.
import type { Entry, Parameter } from '../../analyzer/entries.js';
import { ownClasses } from '../../own-package.js';
import { code, comment, key, list, quote, sourceFile } from '../code.js';
import type { Context, Target } from '../context.js';
import { has, isPublic, type Element } from '../elements.js';
import { Imports, typeParametersOf } from '../imports.js';
import { sourceOf } from '../manifest.js';

function memberOf(element: Element, member: Entry, imports: Imports): string {
  const parameterOf = ({ name, type, optional, default: fallback, rest }: Parameter, at: number): string => {
    // A parameter that is destructured has no name of its own.
    const label = /^[\w$]+$/.test(name) ? name : `argument${at + 1}`;
    if (rest) return `...${label}: ${imports.typeText(element, type, 'unknown[]')}`;
    return `${label}${optional || fallback !== undefined ? '?' : ''}: ${imports.typeText(element, type)}`;
  };
  const { name, kind, parameters = [], readonly, type } = member;
  const signature =
    kind === 'method'
      ? `${key(name)}(${parameters.map(parameterOf).join(', ')}): ${imports.typeText(element, member.return?.type)}`
      : `${readonly ? 'readonly ' : ''}${key(name)}: ${imports.typeText(element, type)}`;
  return code`
    ${comment(member)}
    ${signature.replace(/(?<=: .*)\bthis\b/g, element.name)};`;
}

/** The type of an element that has no class to import, made from what the manifest says of it. */
function describedType(element: Element, imports: Imports): string {
  const { name, model, declaration } = element;
  const base = model ? 'FormControl' : declaration.registered && 'KnockonElement';
  const inBase = ownClasses().find((each) => each.name === base)?.members ?? [];
  const members = (declaration.members ?? []).filter(
    (member) => isPublic(member) && !(member.inheritedFrom && has(inBase, member.name)),
  );
  return code`
    ${comment(declaration)}
    export interface ${name} extends ${imports.type('WithMembers', imports.runtime())}<
      ${base ? imports.type(base, 'knockon/element') : 'HTMLElement'},
      {
        ${members.map((member) => memberOf(element, member, imports))}
      }
    > {}`;
}

/** The class, with a type that has the properties which only `static properties` lists, and TypeScript cannot see. */
function retypedClass(element: Element, className: string, undeclared: Entry[], imports: Imports): string {
  const { name, declaration } = element;
  const parameters = imports.typeParameters(element);
  const typeArguments = parameters && `<${typeParametersOf(element).join(', ')}>`;
  return code`
    ${comment(declaration)}
    export interface ${name}${parameters} extends ${className}${typeArguments} {
      ${undeclared.map((property) => memberOf(element, property, imports))}
    }

    export const ${name} = ${className} as unknown as Omit<typeof ${className}, 'prototype'> &
      (new ${parameters}() => ${name}${typeArguments});`;
}

/** Each entry adds its own tag, so that a program that imports one is not told that the others are defined. */
function tagNameMap(element: Element, type: string, imports: Imports): string {
  const anyItems = typeParametersOf(element).map(() => imports.anyItem());
  return code`
    interface ${element.name}Tag {
      ${quote(element.tag)}: ${type}${anyItems.length > 0 && list('<>', anyItems)};
    }

    declare global {
      // It extends, so that the library's source may declare the tag too.
      interface HTMLElementTagNameMap extends ${element.name}Tag {}
    }`;
}

function classSections(element: Element, exported: string, module: string, context: Context): string[] {
  const { tag, name, properties, definedIn } = element;
  const undeclared = properties.filter((property) => property.undeclared);
  const imports = new Imports(context, undeclared.length ? [name] : []);
  const className = imports.value(exported, module, `${name}Class`);
  if (definedIn) imports.run(sourceOf(context.library, definedIn));
  const sections = [
    definedIn ? '' : `${imports.value('defineElement', 'knockon/element')}(${quote(tag)}, ${className});`,
    `export * from ${imports.specifier(module)};`,
    undeclared.length
      ? retypedClass(element, className, undeclared, imports)
      : `export { ${className === name ? name : `${className} as ${name}`} };`,
    tagNameMap(element, undeclared.length ? name : className, imports),
  ];
  return [imports.lines().join('\n'), ...sections];
}

function entry(element: Element, context: Context): string {
  const { name, classExport, definedIn } = element;
  if (classExport) {
    const module = sourceOf(context.library, classExport.module);
    return sourceFile(...classSections(element, classExport.name, module, context));
  }
  const imports = new Imports(context, [name]);
  imports.run(sourceOf(context.library, definedIn ?? element.module));
  const sections = [describedType(element, imports), tagNameMap(element, name, imports)];
  return sourceFile(imports.lines(), ...sections);
}

function index({ elements }: Context): string {
  return sourceFile(
    elements.map(({ tag }) => `import './${tag}.js';`),
    elements.map(
      ({ tag, name, classExport }) => `export ${classExport ? '' : 'type '}{ ${name} } from './${tag}.js';`,
    ),
  );
}

export const elements: Target = {
  folder: 'generated/elements',
  files: (context) => ({
    ...Object.fromEntries(context.elements.map((element) => [`${element.tag}.ts`, entry(element, context)])),
    'index.ts': index(context),
  }),
};
