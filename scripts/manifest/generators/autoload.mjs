import { elementsOf, NOTICE } from '../elements.mjs';

export default function autoload(manifest) {
  const elements = elementsOf(manifest);
  const loader = ({ tag, defineModule }) =>
    `'${tag}': () => import('${defineModule.replace('dist/', '../../../')}'),`;
  return {
    'adapters/autoload/generated/loaders.ts': `// ${NOTICE}

      /** By tag, what defines it. Each import is spelled out, so that bundlers give it a chunk. */
      export const loaders: Record<string, () => Promise<unknown>> = {
        ${elements.map(loader).join('\n')}
      };`,
    'cloak.css': `/* ${NOTICE} */

      /* An animation, so that the content shows in the end even if the script never arrives. */
      :where(${elements.map(({ tag }) => tag).join(', ')}):not(:defined) {
        animation: var(--_ko-cloak, ko-cloak) 5s;
      }

      /* The styles of a tag that a server has drawn set this to none, for that tag alone. */
      @property --_ko-cloak {
        syntax: '*';
        inherits: false;
      }

      @keyframes ko-cloak {
        from, to { visibility: hidden; }
      }`,
  };
}
