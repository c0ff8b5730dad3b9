// Svelte, Solid and Preact need no wrappers. Each derives its template types from one description of the tags.
import { code, quote, record, sourceFile, union } from '../code.js';
import type { Target } from '../context.js';
import { bareNamesOf, namesOf, type Element } from '../elements.js';
import { Imports } from '../imports.js';

function describe(element: Element, imports: Imports): string {
  const names = bareNamesOf(element);
  const withProperty = element.attributes.filter(({ fieldName = '' }) => names.includes(fieldName));
  const others = element.attributes.filter((attribute) => !withProperty.includes(attribute));
  return code`
    ${quote(element.tag)}: {
      element: ${imports.withAnyItems(element, imports.instance(element))};
      properties: ${union(names)};
      attributes: ${record(withProperty.map(({ name, fieldName = '' }) => [name, quote(fieldName)]))};
      textAttributes: ${union(namesOf(others))};
      events: ${imports.withAnyItems(element, record(imports.events(element)))};
    };`;
}

export const types: Target = {
  folder: 'generated/types',
  files(context) {
    const imports = new Imports(context, ['Tags']);
    const tags = code`
      /** Each tag's class, its writable properties, the attributes of those, its other attributes, and its events. */
      export interface Tags {
        ${context.elements.map((element) => describe(element, imports))}
      }`;
    return { 'tags.ts': sourceFile(imports.lines(), tags) };
  },
};

/** A target of one file, which adds the tags to a framework's own types. `fromRuntime` imports a helper. */
function augmentation(
  framework: string,
  frameworkImports: string,
  body: (fromRuntime: (name: string) => string) => string,
): Target {
  return {
    folder: `generated/${framework}`,
    needs: ['types'],
    files(context) {
      const imports = new Imports(context);
      imports.type('Tags', imports.generated('types', 'tags.js'));
      const text = body((name) => imports.type(name, imports.runtime(framework)));
      return { 'index.ts': sourceFile([frameworkImports, imports.lines()], text) };
    },
  };
}

export const svelte = augmentation(
  'svelte',
  "import type {} from 'svelte/elements';",
  (fromRuntime) => code`
    /** What a template may give each tag. */
    export type TagProps = { [Name in keyof Tags]: ${fromRuntime('Props')}<Tags[Name]> };

    declare module 'svelte/elements' {
      interface SvelteHTMLElements extends TagProps {}
    }`,
);

export const preact = augmentation(
  'preact',
  "import type {} from 'preact';",
  (fromRuntime) => code`
    /** What JSX may give each tag. */
    export type TagProps = { [Name in keyof Tags]: ${fromRuntime('Props')}<Tags[Name]> };

    declare module 'preact' {
      namespace JSX {
        interface IntrinsicElements extends TagProps {}
      }
    }`,
);

/** An application has the JSX namespace of only one version of Solid, and this merges with whichever that is. */
export const solid = augmentation(
  'solid',
  code`
    /** @ts-ignore Only Solid 2 has this module. */
    import type { JSX as Solid2 } from '@solidjs/web/jsx-runtime';
    /** @ts-ignore Only Solid 1 has this module. */
    import type { JSX as Solid1 } from 'solid-js/jsx-runtime';`,
  (fromRuntime) => code`
    type Solid1Tags = {
      [Name in keyof Tags]: ${fromRuntime('Solid1Tag')}<Tags[Name], Solid1.HTMLAttributes<Tags[Name]['element']>>;
    };

    type Solid2Tags = {
      [Name in keyof Tags]: ${fromRuntime('Solid2Tag')}<Tags[Name], Solid2.HTMLAttributes<Tags[Name]['element']>>;
    };

    /** @ts-ignore Only Solid 1 has this module. */
    declare module 'solid-js/jsx-runtime' {
      namespace JSX {
        interface IntrinsicElements extends Solid1Tags {}
      }
    }

    /** @ts-ignore Only Solid 2 has this module. */
    declare module '@solidjs/web/jsx-runtime' {
      namespace JSX {
        interface IntrinsicElements extends Solid2Tags {}
      }
    }`,
);
