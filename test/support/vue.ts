import './vue-flags.js';
import { expect, nextFrame } from '@open-wc/testing';
import { compileTemplate } from '@vue/compiler-sfc/dist/compiler-sfc.esm-browser.js';
import { createApp, reactive, toRefs } from 'vue';
import { place } from './page.js';
import { renderFunction } from './vue-template.js';

const apps = [];
const warnings = [];

afterEach(() => {
  for (const app of apps.splice(0)) app.unmount();
  expect(warnings.splice(0), "Vue's warnings").to.eql([]);
});

export const compile = (template) => renderFunction(compileTemplate, template);

/** Mounts a template on `data`, which it makes reactive, until the end of the test. */
export async function mount(template, data = {}, options = {}) {
  const root = place();
  const state = reactive(data);
  const app = createApp({ render: compile(template), setup: () => toRefs(state), ...options });
  app.config.warnHandler = (message) => warnings.push(message);
  app.mount(root);
  apps.push(app);
  await nextFrame();
  return { root, state, $: (selector) => root.querySelector(selector) };
}
