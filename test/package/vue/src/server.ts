import 'knockon/elements';
import { renderHtml } from 'knockon/ssr';
import { propertiesFrom } from 'knockon/vue';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import { model } from './model.js';

const context = {};
const tags = await renderToString(createSSRApp(App), context);
const html = await renderHtml(tags, { properties: propertiesFrom(context) });
console.log(JSON.stringify({ html, subscriptions: model.city.getSubscriptionsCount() }));
