// The file manager's REST service.
//
//   GET    api/        lists the files, each as { name, size, modified }
//   GET    api/<name>  downloads one
//   PUT    api/<name>  uploads the body
//   PATCH  api/<name>  renames it to the `name` in a JSON body
//   DELETE api/<name>  deletes it
//
// A refusal has a status of 4xx and the body { message }.
import { Folder, Refusal } from './folder.mjs';
import { sampleFiles } from './samples.mjs';

const BASE = '/demo/files/api/';
const MAX_JSON = 4096;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const HEADERS = {
  // By this the page tells the service from a static host's answer to an unknown path.
  'File-Service': 'knockon',
  'Cache-Control': 'no-store',
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'X-Content-Type-Options': 'nosniff',
};

const folders = new WeakMap();

/** A server's folder is made on first use, and goes with the server or the process. */
function folderOf(server) {
  if (folders.has(server)) return folders.get(server);
  const folder = new Folder(sampleFiles());
  const destroy = () => {
    process.off('exit', destroy);
    for (const signal of SIGNALS) process.off(signal, interrupted);
    folders.delete(server);
    folder.destroy();
  };
  const interrupted = (signal) => {
    destroy();
    // Listening for a signal has kept it from ending the process.
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  server.once('close', destroy);
  process.on('exit', destroy);
  for (const signal of SIGNALS) process.on(signal, interrupted);
  folders.set(server, folder);
  return folder;
}

/** The host is checked too, because any site can point a name of its own at loopback. */
function checkCaller({ socket, headers: { host = '', origin, 'sec-fetch-site': site } }) {
  if (!/^((::ffff:)?127\.|::1$)/.test(socket.remoteAddress))
    throw new Refusal(403, 'The file service answers this computer only.');
  if (!/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(host))
    throw new Refusal(403, 'The file service answers only as localhost or 127.0.0.1.');
  if ((origin && origin !== `http://${host}`) || site === 'cross-site' || site === 'same-site')
    throw new Refusal(403, 'The file service answers its own pages only.');
}

/** Leaves the connection open when reading stops early, so that the refusal can still be sent. */
const bodyOf = (request) => request.iterator({ destroyOnReturn: false });

async function readNewName(request) {
  let body = Buffer.alloc(0);
  for await (const chunk of bodyOf(request)) {
    body = Buffer.concat([body, chunk]);
    if (body.length > MAX_JSON) throw new Refusal(413, 'That name is too long.');
  }
  try {
    return JSON.parse(body).name;
  } catch {
    throw new Refusal(400, 'Expected JSON such as { "name": "notes.txt" }.');
  }
}

function nameIn(path) {
  try {
    return decodeURIComponent(path.slice(BASE.length));
  } catch {
    throw new Refusal(400, 'The name in the URL is not percent-encoded UTF-8.');
  }
}

const ON_FOLDER = {
  GET(context, folder) {
    context.body = folder.list();
  },
};

const ON_FILE = {
  async GET(context, folder, name) {
    context.body = await folder.read(name);
    context.attachment(name);
    // Whatever it holds, an upload must never run as a page or script of this origin.
    context.type = 'application/octet-stream';
  },
  async PUT(context, folder, name) {
    context.body = await folder.add(name, bodyOf(context.req), Number(context.get('Content-Length')));
    context.status = 201;
  },
  async PATCH(context, folder, name) {
    context.body = folder.rename(name, await readNewName(context.req));
  },
  DELETE(context, folder, name) {
    folder.delete(name);
    context.status = 204;
  },
};

async function answer(context) {
  checkCaller(context.req);
  const name = nameIn(context.path);
  const methods = name ? ON_FILE : ON_FOLDER;
  if (!methods[context.method]) {
    context.set('Allow', Object.keys(methods).join(', '));
    throw new Refusal(405, `${context.method} is not allowed here.`);
  }
  await methods[context.method](context, folderOf(context.req.socket.server), name);
}

/** A canceled upload or download is no fault. */
const isHangUp = (error) => ['ECONNRESET', 'EPIPE', 'HPE_INVALID_EOF_STATE'].includes(error?.code);

/** Middleware for Web Dev Server. */
export async function fileService(context, next) {
  if (!context.path.startsWith(BASE)) return next();
  context.set(HEADERS);
  const report = context.onerror.bind(context);
  context.onerror = (error) => isHangUp(error) || report(error);
  try {
    await answer(context);
  } catch (error) {
    const refused = error instanceof Refusal;
    if (!refused && !isHangUp(error)) console.error(error);
    context.status = refused ? error.status : 500;
    context.body = { message: refused ? error.message : 'The file service failed. Its console says why.' };
    // A browser reads no answer until it has sent all of its request.
    context.req.resume();
  }
}
