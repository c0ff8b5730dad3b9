// Runs in Node.
import { linkedModels } from './served-fields-models.js';
import { renderHtml } from './ssr-server.js';

export { asTemplate, asText, renderHtml } from './ssr-server.js';

/** Links each control to the observable that its id names, and counts the subscriptions that are left. */
export async function withModels(markup) {
  const models = linkedModels();
  const count = () => Object.values(models).map((model) => model.getSubscriptionsCount());
  const before = count();
  const html = await renderHtml(markup, { lang: 'en', properties: ({ id }) => ({ value: models[id] }) });
  return { html, leaked: count().some((each, index) => each !== before[index]) };
}
