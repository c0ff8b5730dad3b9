import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { after, before, describe, it } from 'node:test';
import { promisify } from 'node:util';
import { expect } from 'chai';

const command = (port) => ['scripts/serve/start.mjs', '--port', port];
const failureOn = (port) => promisify(execFile)(process.execPath, command(port)).catch((error) => error);

describe('npm start', () => {
  let server, firstLine;

  before(async () => {
    server = spawn(process.execPath, command('0'), { stdio: ['ignore', 'pipe', 'inherit'] });
    for await (firstLine of createInterface({ input: server.stdout })) break;
  });
  after(async () => {
    if (server.kill()) await once(server, 'exit');
  });

  const address = () => new URL(firstLine.split(' ').at(-1));

  it('prints the address of the demo first', async () => {
    expect(firstLine).to.match(/^Knockon's demo is at http:\/\/127\.0\.0\.1:\d+\/demo\/$/);
    expect(await (await fetch(address())).text()).to.contain('<title>Knockon');
  });

  it('makes the script bundles from the source, and so needs no build', async () => {
    const bundle = await (await fetch(new URL('/dist/browser/ko.js', address()))).text();
    expect(bundle.includes('// adapters/bundles/ko.ts')).to.be.true;
  });

  it('says what to do when the port is taken', async () => {
    const { port } = address();
    const { code, stderr } = await failureOn(port);
    expect(code).to.equal(1);
    expect(stderr).to.contain(`Port ${port} is in use. Choose another with --port.`);
  });

  it('refuses a port that is not one', async () => {
    const { code, stderr } = await failureOn('eighty');
    expect(code).to.equal(2);
    expect(stderr).to.contain('Port "eighty": expected a number');
  });
});
