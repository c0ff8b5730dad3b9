import { once } from 'node:events';
import { createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** A port that the system says is free. Unlike counting up from 8000, concurrent callers get different ones. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, LOOPBACK), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * Given a loopback hostname, Web Dev Server listens on every interface, which would offer the checkout to
 * the local network. This moves it to loopback alone.
 *
 * @returns {import('@web/dev-server').Plugin}
 */
export function loopbackOnlyPlugin() {
  return {
    name: 'loopback-only',
    async serverStart({ server }) {
      const { port } = server.address();
      await once(server.close(), 'close');
      await once(server.listen(port, LOOPBACK), 'listening');
    },
  };
}
