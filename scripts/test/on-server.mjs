// Lets a test in a browser call a function in Node, on the same build. See test/support/ssr.ts.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { root } from '../project.mjs';

/** @returns {import('@web/test-runner').TestRunnerPlugin} */
export function onServerPlugin(build) {
  let child;
  return {
    name: 'on-server',
    async executeCommand({ command, payload }) {
      if (command !== 'on-server') return undefined;
      child ??= fork(new URL('on-server-child.mjs', import.meta.url), {
        cwd: root,
        execArgv: [`--import=${new URL('node-setup.mjs', import.meta.url)}`],
        env: { ...process.env, KNOCKON_BUILD: build },
      });
      child.send(payload);
      const [answer] = await once(child, 'message');
      return answer;
    },
    serverStop: () => void child?.kill(),
  };
}
