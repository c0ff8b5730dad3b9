import { setTemplateEngine } from './engine-renderer.js';
import { nativeTemplateEngine, templateEngine } from './engines.js';
import { memoization } from './memoization.js';
import { renderTemplate } from './render-template.js';
import { bindNextNode } from './rewriting.js';
import { templateSources } from './template-sources.js';

export type { TemplateOptions } from '../../bindings/templating/render.js';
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
