import { bothKnockouts } from '../../support/both-knockouts.js';

/** `bothKnockouts`, with `define(id, markup)` for a `<script>` template and the default engine put back each time. */
export function templateScenarios(title, scenarios) {
  bothKnockouts(title, (kit) => {
    const { ko, place } = kit;
    afterEach(() => ko.setTemplateEngine(new ko.nativeTemplateEngine()));
    const define = (id, text) =>
      place().appendChild(Object.assign(document.createElement('script'), { id, type: 'text/html', text }));
    scenarios({ ...kit, define });
  });
}

/** An engine in the manner of Underscore's: `<% code %>` and `<%= value %>`. */
export function codeEngine(ko) {
  function Engine() {}
  Engine.prototype = ko.utils.extend(new ko.templateEngine(), {
    renderTemplateSource(source, context, options) {
      if (!source.data('compiled')) {
        const statements = source
          .text()
          .split(/<%([^]*?)%>/)
          .map((part, index) => {
            if (index % 2 === 0) return `out += ${JSON.stringify(part)};`;
            return part.startsWith('=') ? `out += (${part.slice(1)});` : part;
          });
        const body = `var out = ''; with (context) with ($data ?? {}) { ${statements.join('\n')} } return out;`;
        // eslint-disable-next-line no-new-func -- this stands in for an engine, and evaluating is what those do
        source.data('compiled', new Function('context', 'options', body));
      }
      return ko.utils.parseHtmlFragment(source.data('compiled')(context, options));
    },
    createJavaScriptEvaluatorBlock: (script) => `<%= ${script} %>`,
  });
  return new Engine();
}
