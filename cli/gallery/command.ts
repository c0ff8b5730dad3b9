import { resolve } from 'node:path';
import { defineCommand, UsageError } from '../shared/command.js';
import { findLibrary } from '../shared/library.js';
import { serveGallery } from './server.js';
import { writeGallery } from './write-gallery.js';

const DEFAULT_PORT = '8000';

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`--port "${text}" is not a port. Give a number up to 65535, or 0 for any free one.`);
}

export const command = defineCommand({
  help: `Usage: knockon gallery [--port <port> | --out <folder>]

Serves a gallery of the library's elements to this computer, and follows your edits. Each element has its reference,
and the markup in examples/<name>.html, live, with the script examples/<name>.js or .ts if there is one.

Options:
  --port <port>   The port, ${DEFAULT_PORT} by default. 0 takes any free one.
  --out <folder>  Write it as static files instead, into a new or empty folder or over an earlier gallery

Examples:
  knockon gallery --port 3000
  knockon gallery --out dist-site`,
  options: { port: { type: 'string' }, out: { type: 'string' } },
  async run({ port, out }) {
    if (out === undefined) {
      const number = portOf(port ?? DEFAULT_PORT);
      const library = findLibrary();
      const { url } = await serveGallery(library, number, console.error);
      return `The gallery of ${library.name} is at ${url}\nPress Ctrl+C to stop it.`;
    }
    if (port !== undefined) throw new UsageError('--out serves nothing, so it cannot go with --port.');
    if (!out.trim()) throw new UsageError('--out needs a folder.');
    const warnings = await writeGallery(findLibrary(), resolve(out));
    return [...warnings, `Wrote the gallery to ${out}.`].join('\n');
  },
});
