// Serves a gallery from memory. No request is ever turned into the path of a file.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { posix } from 'node:path';
import type { Library } from '../shared/library.js';
import { LOOPBACK } from '../test/browser/loopback.mjs';
import { importEsbuild } from './bundle.js';
import { LiveGallery } from './live-gallery.js';
import { missingPage, problemPage } from './pages/notice-pages.js';

/** A site whose name has been pointed at this computer would otherwise be able to read the gallery. */
const LOCAL_HOST = /^(127\.0\.0\.1|\[::1\]|([\w-]+\.)*localhost)(:\d+)?$/i;

const TEXT = 'text/plain; charset=utf-8';
const HTML = 'text/html; charset=utf-8';

/** Browsers tell the types of fonts, other images and media by their content. */
const TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': HTML,
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.txt': TEXT,
};

type Answer = [status: number, type: string, body: string | Uint8Array];

function pathOf(url: string): string {
  const path = url.replace(/\?.*/, '').slice(1) || 'index.html';
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

async function answer(
  gallery: LiveGallery,
  { method, url = '/', headers }: IncomingMessage,
): Promise<Answer> {
  if (!LOCAL_HOST.test(headers.host ?? ''))
    return [403, TEXT, `Open the gallery at localhost or ${LOOPBACK}.`];
  if (method !== 'GET' && method !== 'HEAD') return [405, TEXT, 'The gallery only serves files.'];

  const path = pathOf(url);
  const { library, version, site, problem } = await gallery.current({ retry: path.endsWith('.html') });
  if (path === 'gallery/version') return [200, TEXT, version];
  if (Object.hasOwn(site, path))
    return [200, TYPES[posix.extname(path)] ?? 'application/octet-stream', site[path]];
  if (problem) return [500, HTML, problemPage(library, version, problem)];
  return [404, HTML, missingPage(library, version)];
}

async function listen(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'another program is using it' : message;
    throw new Error(
      `Cannot serve on port ${port}: ${reason}. Choose another with --port, or any with --port 0.`,
      { cause },
    );
  }
}

/** Serves a library's gallery to this computer alone. `report` is told of faults in the library. */
export async function serveGallery(
  library: Library,
  port: number,
  report: (message: string) => void,
): Promise<{ url: string; close(): void }> {
  // Without it, not even the page that shows a fault could be made.
  await importEsbuild(library);
  const gallery = new LiveGallery(library, report);
  const server = createServer(async (request, response) => {
    const [status, type, body] = await answer(gallery, request).catch((error: Error): Answer => [
      500,
      TEXT,
      error.message,
    ]);
    response.writeHead(status, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(body);
  });
  const close = (): void => server.close().closeAllConnections();

  await listen(server, port);
  try {
    await gallery.current();
  } catch (error) {
    close();
    throw error;
  }
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, close };
}
