import type { ComponentConfig } from '../definition/config.js';
import { loadedDefinition } from '../loading/loading.js';

/** The text of the markup and the functions in a part of a definition. */
function textOf(part: unknown): string {
  if (typeof part === 'string') return part;
  // A class may leave its params to the class that it extends.
  if (typeof part === 'function')
    return `${Function.prototype.toString.call(part)} ${textOf(Object.getPrototypeOf(part.prototype ? part : {}))}`;
  const { outerHTML, nodeValue } = Object(part) as Partial<Element>;
  return outerHTML ?? nodeValue ?? '';
}

function membersText(members: object): string {
  const { methods, computed, pureComputed, states, provide, mixins } = members as ComponentConfig;
  // A computed may be a function, or an object with `read` and `write`.
  const functions = [members, methods, computed, pureComputed, states, provide]
    .flatMap((group) => Object.values(group ?? {}) as unknown[])
    .flatMap((member) => [
      member,
      ...['read', 'write', 'createViewModel'].map((key) => Object(member)[key] as unknown),
    ]);
  return [...functions.map(textOf), ...(mixins ?? []).map(membersText)].join(' ');
}

const known = /* @__PURE__ */ new WeakMap<object, Set<string>>();

/**
 * The words in the template and the code of a loaded component. They show how it spells the params that it does not
 * declare. Code that it only calls is out of sight, so the lack of a word proves nothing.
 */
export function wordsOf(name: string, config: ComponentConfig): Set<string> {
  const definition = loadedDefinition(name);
  let words = known.get(definition ?? config);
  if (!words) {
    const text = [membersText(config), ...Array.from(definition?.template ?? [], textOf)].join(' ');
    words = new Set(text.match(/[\w$]+/g));
    known.set(definition ?? config, words);
  }
  return words;
}
