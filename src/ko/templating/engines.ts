import type { BindingContext } from '../../bindings/core/context.js';
import { parseTemplate } from '../../bindings/dom/markup.js';
import { copyAsWritten } from '../../bindings/templating/authored.js';
import type { TemplateOptions } from '../../bindings/templating/render.js';
import { sourceNode } from '../../bindings/templating/sources.js';
import { inheritable } from './constructor.js';
import { templateSources, type TemplateSource } from './template-sources.js';

export interface TemplateEngine {
  /** Unless this is false, each `data-bind` is rewritten as the engine's code, and so sees its variables. */
  allowTemplateRewriting?: boolean;
  /** Makes the nodes, which are then inserted and bound. It runs again when an observable that it read changes. */
  renderTemplateSource(
    source: TemplateSource,
    context: BindingContext,
    options: TemplateOptions,
    document?: Document,
  ): ArrayLike<Node>;
  /** Wraps JavaScript in the engine's syntax for writing out a value, unescaped. */
  createJavaScriptEvaluatorBlock(script: string): string;
  makeTemplateSource(template: string | Node, document?: Document): TemplateSource;
  renderTemplate(
    template: string | Node,
    context: BindingContext,
    options: TemplateOptions,
    document?: Document,
  ): ArrayLike<Node>;
  isTemplateRewritten(template: string | Node, document?: Document): boolean;
  rewriteTemplate(template: string | Node, rewrite: (text: string) => string, document?: Document): void;
}

/** The node being rendered into. Engines pass only its document on, which does not lead to its shadow root. */
export const rendering: { origin?: Node } = {};

const baseMethods: TemplateEngine = {
  renderTemplateSource() {
    throw new Error('Override renderTemplateSource');
  },

  createJavaScriptEvaluatorBlock() {
    throw new Error('Override createJavaScriptEvaluatorBlock');
  },

  makeTemplateSource(template, given = document) {
    const { origin } = rendering;
    const node = sourceNode(template, origin?.ownerDocument === given ? origin : given);
    const Source = node === template ? templateSources.anonymousTemplate : templateSources.domElement;
    return new Source(node);
  },

  renderTemplate(template, context, options, document) {
    return this.renderTemplateSource(this.makeTemplateSource(template, document), context, options, document);
  },

  isTemplateRewritten(template, document) {
    return (
      this.allowTemplateRewriting === false ||
      !!this.makeTemplateSource(template, document).data('isRewritten')
    );
  },

  rewriteTemplate(template, rewrite, document) {
    const source = this.makeTemplateSource(template, document);
    source.text(rewrite(source.text() ?? ''));
    source.data('isRewritten', true);
  },
};

/** What every engine inherits from. */
export const templateEngine = inheritable<TemplateEngine>(function () {}, baseMethods);

function copyMarkup(source: TemplateSource): Node[] {
  const holder = source.nodes?.();
  return holder
    ? [...holder.childNodes].map((node) => copyAsWritten(node))
    : [...parseTemplate(source.text() ?? '').childNodes];
}

const native = inheritable<TemplateEngine>(
  function () {
    this.allowTemplateRewriting = false;
  },
  { renderTemplateSource: copyMarkup },
  templateEngine,
);

/** The engine whose templates are plain markup with bindings. */
export const nativeTemplateEngine = Object.assign(native, { instance: new native() });

const { domElement, anonymousTemplate } = templateSources;
const { nodes } = domElement.prototype;

/** Whether `engine` does just what the native one does, so that a prepared template can stand in for it. */
export function isPlainNative(engine: TemplateEngine): boolean {
  return (
    engine.allowTemplateRewriting === false &&
    engine.renderTemplateSource === copyMarkup &&
    engine.makeTemplateSource === baseMethods.makeTemplateSource &&
    engine.renderTemplate === baseMethods.renderTemplate &&
    engine.isTemplateRewritten === baseMethods.isTemplateRewritten &&
    templateSources.domElement === domElement &&
    templateSources.anonymousTemplate === anonymousTemplate &&
    domElement.prototype.nodes === nodes &&
    anonymousTemplate.prototype.nodes === nodes
  );
}
