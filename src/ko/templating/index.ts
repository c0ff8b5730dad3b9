import { engines } from '../../bindings/templating/render.js';
import { engineRenderer, setTemplateEngine } from './engine-renderer.js';
import { nativeTemplateEngine, templateEngine } from './engines.js';
import { memoization } from './memoization.js';
import { renderTemplate } from './render-template.js';
import { bindNextNode } from './rewriting.js';
import { templateSources } from './template-sources.js';

export type { TemplateName, TemplateOptions } from '../../bindings/templating/render.js';
export type { TemplateEngine } from './engines.js';
export type { RenderMode } from './render-template.js';
export type { TemplateSource } from './template-sources.js';

/** The members of the `ko` namespace that have to do with templates. */
export const templating = {
  renderTemplate,
  templateEngine,
  nativeTemplateEngine,
  setTemplateEngine,
  templateSources,
  memoization,
  __tr_ambtns: bindNextNode,
};

/** Lets the `template` binding use engines, and gives `ko` its members for them. */
export function installTemplating(ko: object): void {
  engines.rendererFor = engineRenderer;
  Object.assign(ko, templating);
}
