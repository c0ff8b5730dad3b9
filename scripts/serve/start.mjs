// npm start [-- --port N]  serves the demo, on PORT or else the first free port from 8000
import { parseArgs } from 'node:util';
import { ensureDependencies } from '../npm.mjs';
import { root } from '../project.mjs';

const { port = process.env.PORT } = parseArgs({ options: { port: { type: 'string' } } }).values;
if (port && !(/^\d+$/.test(port) && Number(port) < 65536)) {
  console.error(`Port "${port}": expected a number from 0 to 65535.`);
  process.exit(2);
}

// Web Dev Server gives its caller no way to catch a failure to listen.
process.on('uncaughtException', (error) => {
  console.error(
    error.code === 'EADDRINUSE' ? `Port ${error.port} is in use. Choose another with --port.` : error,
  );
  process.exit(1);
});

process.chdir(root);
ensureDependencies();

// Imported late, because it needs the dependencies.
const { serve } = await import('./serve.mjs');
const { origin } = await serve({
  port: port ? Number(port) : undefined,
  // Only a person at a terminal wants a window opened.
  open: process.stdout.isTTY && port !== '0' ? '/demo/' : false,
});
console.log(`Knockon's demo is at ${origin}/demo/`);
