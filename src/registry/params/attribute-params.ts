import { camelCase } from '../../bindings/dom/camel-case.js';
import type { Params } from '../../bindings/parsing/params.js';
import { mutationObserver } from '../../element/hydration/mutation-observer.js';
import { reportingErrors } from '../../signals/errors.js';
import { observable } from '../../signals/observable.js';
import { onDispose } from '../../signals/scope.js';
import type { Observable } from '../../signals/types.js';

/** What any element may carry, and what binds or hydrates one. */
const NOT_A_PARAM =
  /^((aria|data)-|hydrate-(states$|internals-)|xml(ns|:)|(params|defer-hydration|accesskey|auto(capitalize|correct|focus)|class|contenteditable|dir|draggable|enterkeyhint|exportparts|hidden|id|inert|inputmode|is|item(id|prop|ref|scope|type)|lang|nonce|part|popover|role|slot|spellcheck|style|tabindex|title|translate|writingsuggestions)$)/;

/** Whether an attribute is its component's business even if no prop is declared for it. */
export function isParamAttribute(name: string): boolean {
  return (
    !NOT_A_PARAM.test(name) && !(name.startsWith('on') && name in Object(globalThis.HTMLElement?.prototype))
  );
}

/** An observable for each such attribute, which follows it until the running scope ends. */
export function followAttributes(element: Element): Params | undefined {
  const attributeFilter = element.getAttributeNames().filter(isParamAttribute);
  if (!attributeFilter.length) return undefined;
  const entries = attributeFilter.map((name): [string, Observable<string | null>] => [
    camelCase(name),
    observable(element.getAttribute(name)),
  ]);
  const observer = mutationObserver((records) => {
    for (const { attributeName } of records) {
      const name = attributeName as string;
      const [, param] = entries[attributeFilter.indexOf(name)];
      reportingErrors(() => param(element.getAttribute(name)));
    }
  });
  observer.observe(element, { attributeFilter });
  onDispose(() => observer.disconnect());
  return Object.fromEntries(entries);
}
