// Writes the pages and the bundle of one framework, in development mode, which reports the most.
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';

const [framework] = process.argv.slice(2);
const { app } = await import(`./${framework}-app.js`);
const { renderToString } = await import(framework === 'vue' ? 'vue/server-renderer' : 'react-dom/server');

for (const page of ['index', 'suspense']) {
  const markup = await renderToString(app(page === 'suspense'));
  writeFileSync(
    `${page}.html`,
    `<!doctype html><link rel="icon" href="data:,"><div id="app">${markup}</div><script type="module" src="client.js"></script>`,
  );
}
buildSync({
  entryPoints: [`${framework}-client.js`],
  outfile: 'client.js',
  bundle: true,
  format: 'esm',
  define: {
    'process.env.NODE_ENV': '"development"',
    __VUE_OPTIONS_API__: 'true',
    __VUE_PROD_DEVTOOLS__: 'false',
    __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
  },
});
