import 'knockon/elements';
import { createApp } from 'vue';
import App from './App.vue';
import { model } from './model.js';

const app = createApp(App);
app.mount('#app');
Object.assign(window, { app, model });
