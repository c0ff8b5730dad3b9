import { once } from 'node:events';
import { createServer } from 'node:net';

export const LOOPBACK = '127.0.0.1';

/** @param {import('node:net').Server} server */
const portOf = (server) => /** @type {import('node:net').AddressInfo} */ (server.address()).port;

/** A port that the system says is free. Unlike counting up from 8000, concurrent callers get different ones. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, LOOPBACK), 'listening');
  const port = portOf(server);
  await once(server.close(), 'close');
  return port;
}

/**
 * Given a loopback hostname, Web Dev Server listens on every interface, which would offer the project to
 * the local network. This moves it to loopback alone.
 *
 * @returns {import('@web/test-runner').TestRunnerPlugin}
 */
export function loopbackOnlyPlugin() {
  return {
    name: 'loopback-only',
    async serverStart({ server }) {
      if (!server) return;
      const port = portOf(server);
      await once(server.close(), 'close');
      await once(server.listen(port, LOOPBACK), 'listening');
    },
  };
}
