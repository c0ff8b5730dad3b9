import { code, NOTICE, object, sourceFile } from '../code.js';
import type { Target } from '../context.js';
import { Imports } from '../imports.js';
import { sourceOf } from '../manifest.js';

/** A module that defines each tag when it first appears on the page. */
export const autoload: Target = {
  folder: 'generated/autoload',
  files(context) {
    const { library, elements, folders } = context;
    const imports = new Imports(context);
    const loaders = elements.map(({ tag, definedIn, module: declaredIn }) => {
      const module = folders.elements
        ? imports.generated('elements', `${tag}.js`)
        : sourceOf(library, definedIn ?? declaredIn);
      return [tag, `() => import(${imports.specifier(module)})`] as const;
    });
    const call = code`
      // Each import is spelled out, so that bundlers give it a chunk.
      ${imports.value('autoload', imports.runtime('autoload'))}(${object(loaders)});`;
    const types = folders.elements && imports.specifier(imports.generated('elements', 'index.js'));
    return { 'index.ts': sourceFile(imports.lines(), types && `export type * from ${types};`, call) };
  },
};

/** A stylesheet that hides each tag until it is defined. */
export const cloak: Target = {
  folder: 'generated',
  files({ elements }) {
    const tags = elements.map(({ tag }) => tag.replaceAll('.', '\\.'));
    const css = code`
      /* ${NOTICE} */

      /* An animation, so that the content shows in the end even if the script never arrives. */
      :where(
        ${tags.join(',\n')}
      ):not(:defined) {
        animation: var(--_ko-cloak, ko-cloak) 5s;
      }

      /* The styles of a tag that a server has drawn set this to none, for that tag alone. */
      @property --_ko-cloak {
        syntax: '*';
        inherits: false;
      }

      @keyframes ko-cloak {
        from,
        to {
          visibility: hidden;
        }
      }`;
    return { 'cloak.css': `${css}\n` };
  },
};
