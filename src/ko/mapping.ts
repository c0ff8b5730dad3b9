import { fromJSON as fromText, mapping as functions } from '../model/mapping/index.js';
import { callThrough } from '../model/mapping/replaceable.js';

function removed(name: string, successor: string): () => never {
  return () => {
    throw new Error(
      `ko.mapping.${name}, use ko.mapping.${successor} instead. Please note that the order of parameters is different!`,
    );
  };
}

/** Pages hand this what `localStorage` or an empty response gave them, which the plugin maps as null. */
function fromJSON(json: unknown, ...rest: unknown[]): unknown {
  const isNothing = json == null || (typeof json === 'string' && !json.trim());
  return Reflect.apply(fromText, undefined, [isNothing ? 'null' : json, ...rest]);
}

/** The namespace of knockout.mapping. Its members call each other through it, so that a page can replace them. */
export const mapping: typeof functions = callThrough({
  ...functions,
  fromJSON: fromJSON as typeof fromText,
  updateFromJS: removed('updateFromJS', 'fromJS'),
  updateFromJSON: removed('updateFromJSON', 'fromJSON'),
});
