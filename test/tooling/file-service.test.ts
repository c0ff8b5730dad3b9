import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, beforeEach, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from 'chai';
import { MAX_SIZE } from '../../demo/files/limits.js';
import { fileService } from '../../scripts/serve/file-service/service.mjs';
import { serve } from '../../scripts/serve/serve.mjs';

const BASE = '/demo/files/api/';

describe('the file service', { timeout: 300_000 }, () => {
  // The service makes its folder in here, where all that it writes can be seen.
  const temp = mkdtempSync(join(tmpdir(), 'file-service-test-'));
  process.env.TMPDIR = process.env.TEMP = temp;
  writeFileSync(join(temp, 'outside.txt'), 'untouched');
  let origin, stop, atStart;

  const folders = () => readdirSync(temp).filter((name) => name.startsWith('knockon-files-'));
  const onDisk = () => folders().flatMap((name) => readdirSync(join(temp, name), { recursive: true }).sort());
  const until = async (condition) => {
    while (!condition()) await pause(10);
  };

  /** Not `fetch`, which tidies paths and will not send these headers. */
  const begin = (method, path, headers = {}) =>
    request(origin, { method, path: BASE + path, headers, agent: false });
  async function answerTo(outgoing) {
    const [response] = await once(outgoing, 'response');
    const text = Buffer.concat(await response.toArray()).toString();
    const isJson = response.headers['content-type']?.includes('json');
    return { status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }
  const send = (method, path, body?, headers?) => answerTo(begin(method, path, headers).end(body));
  const rename = (from, name) => send('PATCH', from, JSON.stringify({ name }));
  const names = async () => (await send('GET', '')).body.map(({ name }) => name);

  async function halfUpload(name) {
    const count = onDisk().length;
    const outgoing = begin('PUT', name, { 'Content-Length': 8 });
    outgoing.write('half');
    await until(() => onDisk().length > count);
    return outgoing;
  }

  beforeEach(async () => {
    ({ origin, stop } = await serve());
    await names();
    atStart = onDisk();
  });
  afterEach(() => stop());
  after(() => rmSync(temp, { recursive: true }));

  it('uploads, lists, downloads, renames and deletes', async () => {
    const name = '50% café #1 + 日本.txt';
    const path = encodeURIComponent(name);
    const added = await send('PUT', path, 'hello');
    expect(added.status).to.equal(201);
    expect(added.body).to.include({ name, size: 5 });
    expect((await send('GET', '')).body).to.deep.include(added.body);
    expect((await rename(path, name)).status).to.equal(200);
    expect((await rename(path, 'new.txt')).body).to.eql({ ...added.body, name: 'new.txt' });
    expect((await send('GET', 'new.txt')).body).to.equal('hello');
    expect((await send('DELETE', 'new.txt')).status).to.equal(204);
    expect(onDisk()).to.eql(atStart);
  });

  it('says what is wrong with a request', async () => {
    for (const [status, cause, ...args] of [
      [404, 'no file named gone', 'GET', 'gone'],
      [404, 'no file named gone', 'DELETE', 'gone'],
      [404, 'no file named gone', 'PATCH', 'gone', '{"name":"a"}'],
      [400, 'Expected JSON', 'PATCH', 'Welcome.txt', 'null'],
      [400, 'Enter a name', 'PATCH', 'Welcome.txt', '{"name":7}'],
      [400, 'control characters', 'PATCH', 'Welcome.txt', '{"name":"\\ud800"}'],
      [413, 'too long', 'PATCH', 'Welcome.txt', 'x'.repeat(5000)],
      [400, 'percent-encoded', 'GET', '%E0'],
      [405, 'DELETE is not allowed', 'DELETE', ''],
      [405, 'POST is not allowed', 'POST', 'Welcome.txt'],
    ]) {
      const answer = await send(...args);
      expect(answer.status, cause).to.equal(status);
      expect(answer.body.message).to.contain(cause);
    }
    expect(onDisk()).to.eql(atStart);
  });

  it('refuses names that would leave the folder, or that some system cannot hold', async () => {
    const outside = [
      '../../outside.txt',
      '..\\..\\outside.txt',
      join(temp, 'outside.txt'),
      '../new',
      '..',
      '.',
    ];
    for (const name of [...outside, 'a\0b', 'a:b', 'NUL.txt', 'a ', ' ', 'é'.repeat(128)]) {
      for (const method of ['GET', 'PUT', 'DELETE'])
        expect((await send(method, encodeURIComponent(name))).status, `${method} ${name}`).to.equal(400);
      expect((await rename('Welcome.txt', name)).status, `to ${name}`).to.equal(400);
      expect((await rename(encodeURIComponent(name), 'taken')).status, `from ${name}`).to.equal(400);
    }
    expect((await send('GET', '../../outside.txt')).status).to.equal(400);
    expect(onDisk()).to.eql(atStart);
    expect(readFileSync(join(temp, 'outside.txt'), 'utf8')).to.equal('untouched');
  });

  it('never overwrites, even when two uploads race', async () => {
    const slow = await halfUpload('a');
    await send('PUT', 'a', 'first');
    expect((await answerTo(slow.end('rest'))).status).to.equal(409);
    expect((await send('PUT', 'a', 'second')).status).to.equal(409);
    expect((await rename('Welcome.txt', 'a')).status).to.equal(409);
    expect((await send('GET', 'a')).body).to.equal('first');
    expect(onDisk()).to.have.members([...atStart, join('files', 'a')]);
  });

  it('takes a file at the size limit and none above it, whether or not the size is stated', async () => {
    const stated = begin('PUT', 'big', { 'Content-Length': MAX_SIZE + 1 });
    const unstated = begin('PUT', 'big', { Connection: 'keep-alive' });
    stated.flushHeaders();
    unstated.write(Buffer.alloc(MAX_SIZE + 1));
    for (const { status, body } of await Promise.all([stated, unstated].map(answerTo)))
      expect([status, body.message]).to.eql([413, 'The size limit is 25 MB.']);
    for (const outgoing of [stated, unstated]) outgoing.destroy();
    expect(onDisk()).to.eql(atStart);
    expect((await send('PUT', 'big', Buffer.alloc(MAX_SIZE))).body.size).to.equal(MAX_SIZE);
  });

  it('does not list an upload under way, and leaves nothing of a broken one', async () => {
    const outgoing = await halfUpload('broken');
    expect(await names()).to.not.include('broken');
    await once(outgoing.destroy(), 'error');
    await until(() => onDisk().length === atStart.length);
    expect(onDisk()).to.eql(atStart);
  });

  it('serves every download as an attachment of bytes, unchanged', async () => {
    const content = '<script type="module">import "lit";</script>';
    for (const name of ['page.html', 'drawing.svg', 'module.js', 'module.ts']) {
      await send('PUT', name, content, { 'Content-Type': 'text/html' });
      const { body, headers } = await send('GET', name);
      expect(body).to.equal(content);
      expect(headers).to.include({
        'content-type': 'application/octet-stream',
        'content-disposition': `attachment; filename="${name}"`,
        'x-content-type-options': 'nosniff',
      });
    }
  });

  it('refuses other origins and hosts', async () => {
    for (const headers of [
      { Origin: 'http://other.test' },
      { Origin: 'http://127.0.0.1:1' },
      { Origin: 'null' },
      { 'Sec-Fetch-Site': 'cross-site' },
      { 'Sec-Fetch-Site': 'same-site' },
      { Host: 'other.test', Origin: 'http://other.test' },
      { Host: 'localhost.other.test' },
    ])
      for (const method of ['GET', 'DELETE', 'OPTIONS'])
        expect((await send(method, 'Welcome.txt', '', headers)).status, JSON.stringify(headers)).to.equal(
          403,
        );
    expect(onDisk()).to.eql(atStart);
    const own = { Host: 'localhost:8000', Origin: 'http://localhost:8000', 'Sec-Fetch-Site': 'same-origin' };
    expect((await send('GET', '', '', own)).status).to.equal(200);
  });

  it('refuses a caller that is not on loopback', async () => {
    const req = { socket: { remoteAddress: '192.0.2.1' }, headers: { host: 'localhost' }, resume() {} };
    const context = { path: BASE, method: 'GET', req, set() {}, onerror() {} };
    await fileService(context);
    expect(context).to.deep.include({
      status: 403,
      body: { message: 'The file service answers this computer only.' },
    });
  });

  it('removes its folder when the server stops', async () => {
    expect(folders()).to.have.length(1);
    await stop();
    expect(folders()).to.eql([]);
  });

  it('removes its folder on Ctrl+C, which still ends the process', async () => {
    const script = `
      const { origin } = await (await import('./scripts/serve/serve.mjs')).serve();
      console.log((await fetch(origin + '${BASE}')).status);`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', script]);
    await once(child.stdout, 'data');
    const whileRunning = folders().length;
    child.kill('SIGINT');
    expect(await once(child, 'exit')).to.eql([null, 'SIGINT']);
    expect([whileRunning, folders().length]).to.eql([2, 1]);
  });
});
