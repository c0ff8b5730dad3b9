// Turns each `data-bind` of a template into code in the engine's own syntax. Only the engine evaluates it.
import { applyBindingAccessorsToNode } from '../../bindings/apply-bindings.js';
import type { BindingContext } from '../../bindings/core/context.js';
import type { Accessors } from '../../bindings/core/handler.js';
import { expressionRewriting, type KeyValue } from '../expression-rewriting.js';
import type { TemplateEngine } from './engines.js';
import { memoization } from './memoization.js';

/** A start tag as far as the end of its `data-bind`. Code between `<%` and `%>` may stand among the attributes. */
const BOUND_TAG =
  /(<([a-z][\w:-]*)(?=\s)(?:"[^"]*"|'[^']*'|<%(?:[^%]|%(?!>))*%>|[^"'<>])*?)\sdata-bind\s*=\s*(?:"([^"]*)"|'([^']*)')/gi;
const BOUND_COMMENT = /<!--\s*ko\s+(?!-->)(\S[^]*?)\s*-->/g;

function validate(pairs: KeyValue[]): void {
  const validators = expressionRewriting.bindingRewriteValidators;
  for (const { key = '', value = '' } of pairs) {
    if (!Object.hasOwn(validators, key)) continue;
    const validator = validators[key];
    if (!validator)
      throw new Error(`This template engine does not support the '${key}' binding within its templates`);
    const problem = typeof validator === 'function' && validator(value);
    if (problem) throw new Error(problem);
  }
}

function rewriteBindings(markup: string, engine: TemplateEngine): string {
  const block = (text: string, nodeName: string): string => {
    const pairs = expressionRewriting.parseObjectLiteral(text);
    validate(pairs);
    const accessors = expressionRewriting.preProcessBindings(pairs, { valueAccessors: true });
    // The braces are kept apart, because `}}` ends the blocks of many engines.
    return engine.createJavaScriptEvaluatorBlock(
      `ko.__tr_ambtns(function($context, $element) { return { ${accessors} } }, "${nodeName.toLowerCase()}")`,
    );
  };
  return markup
    .replace(BOUND_TAG, (_all, start, name, double, single) => block(double ?? single, name) + start)
    .replace(BOUND_COMMENT, (_all, text) => `${block(text, '#comment')}<!-- ko -->`);
}

/** What rewritten templates call, under Knockout's name for it: a memo that binds the node after it. */
export function bindNextNode(
  bindings: (context: BindingContext, node: Node) => Accessors,
  nodeName: string,
): string {
  return memoization.memoize(({ nextSibling }: Node, context: BindingContext) => {
    // The HTML parser drops a tag that is out of place.
    if (nextSibling?.nodeName.toLowerCase() === nodeName)
      applyBindingAccessorsToNode(nextSibling, bindings, context);
  });
}

export const templateRewriting = {
  applyMemoizedBindingsToNextSibling: bindNextNode,
  memoizeBindingAttributeSyntax: rewriteBindings,

  ensureTemplateIsRewritten(template: string | Node, engine: TemplateEngine, owner?: Document): void {
    if (engine.isTemplateRewritten(template, owner)) return;
    const rewrite = (text: string): string => templateRewriting.memoizeBindingAttributeSyntax(text, engine);
    engine.rewriteTemplate(template, rewrite, owner);
  },
};
