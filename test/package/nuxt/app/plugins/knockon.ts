import 'knockon/ssr/client';
import 'knockon/elements';
import { propertiesFrom } from 'knockon/vue';

export default defineNuxtPlugin((nuxt) => {
  if (!import.meta.server) return;
  nuxt.hook('app:rendered', async ({ ssrContext, renderResult }) => {
    if (!ssrContext || !renderResult || ssrContext.islandContext) return;
    const { renderHtml } = await import('knockon/ssr');
    renderResult.html = await renderHtml(renderResult.html, { properties: propertiesFrom(ssrContext) });
  });
});
