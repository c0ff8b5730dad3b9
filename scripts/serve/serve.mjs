import { startDevServer } from '@web/dev-server';
import config from '../../web-dev-server.config.mjs';

/**
 * Serves the checkout on loopback.
 *
 * @param {import('@web/dev-server').DevServerConfig} [overrides] Without a `port`, takes a free one.
 */
export async function serve(overrides) {
  const server = await startDevServer({
    config: { ...config, port: 0, ...overrides },
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    logStartMessage: false,
  });
  return { origin: `http://${config.hostname}:${server.server.address().port}`, stop: () => server.stop() };
}
