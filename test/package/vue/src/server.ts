import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import { model } from './model.js';

void renderToString(createSSRApp(App)).then((html) => {
  console.log(JSON.stringify({ html, subscriptions: model.city.getSubscriptionsCount() }));
});
