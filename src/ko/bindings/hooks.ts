import type { BindingHooks } from '../../bindings/core/binding-hooks.js';
import { pageJQuery } from '../../bindings/dom/jquery.js';
import { compact } from '../../bindings/expressions/compact.js';
import { skip, tokenize } from '../../bindings/expressions/tokens.js';
import { DEV_MODE } from '../../signals/dev-mode.js';
import { excerpt } from '../../signals/excerpt.js';
import { warn } from '../../signals/warn.js';

/** Knockout puts a value after `return`, so what follows a semicolon never runs, and is no error. */
function upToSemicolon(value: string, node: Node | undefined): string {
  if (!value.includes(';')) return value;
  const tokens = tokenize(value);
  let index = 0;
  while (tokens[index].text && tokens[index].text !== ';') index = skip(tokens, index);
  const { start } = tokens[index];
  const ignored = value.slice(start).replace(/^[;\s]+/, '');
  if (DEV_MODE && ignored) {
    const tag = (node as Partial<Element> | undefined)?.localName ?? 'ko';
    warn(tag, `ignores "${excerpt(ignored)}" after a semicolon; separate bindings with commas.`);
  }
  return value.slice(0, start);
}

export const bindingHooks: BindingHooks = {
  setHtmlWithJQuery(element, markup) {
    const target = pageJQuery()?.(element);
    target?.html?.(markup);
    return !!target?.html;
  },

  setStyleWithJQuery(element, name, value) {
    const target = pageJQuery()?.(element);
    target?.css?.(name, value);
    return !!target?.css;
  },

  valueToCompile: upToSemicolon,
  valueToPreprocess: compact,
  sharesHandlers: true,
};
