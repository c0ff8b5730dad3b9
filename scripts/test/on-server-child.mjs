// Calls the exports that on-server.mjs names, and answers with the result and with what was logged or thrown.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../project.mjs';

const logged = [];
console.warn = (...parts) => logged.push(parts.join(' '));
console.error = console.warn;
process.on('uncaughtException', (error) => logged.push(error.stack));

process.on('message', async ({ file, name, args }) => {
  try {
    const module = await import(pathToFileURL(join(root, file)).href);
    const result = await module[name](...args);
    process.send({ result, logged: logged.splice(0) });
  } catch (error) {
    process.send({ thrown: error.stack ?? String(error), logged: logged.splice(0) });
  }
});
