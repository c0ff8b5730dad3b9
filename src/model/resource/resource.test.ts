import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { expect } from 'chai';
import { resource } from '../../entries/resource.js';
import { effect, observable, scope, when } from '../../signals/index.js';

describe('resource', () => {
  // It answers nothing by itself, so each test decides how slow a reply is.
  const server = createServer();
  before(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  after(() => server.close().closeAllConnections());

  const nextReply = async () => (await once(server, 'request'))[1];
  const settled = ({ loading }) => when(() => !loading());
  const stateOf = ({ value, loading, error }) => [value(), loading(), error()?.message];

  async function get(path, signal) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/${path}`, { signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.text();
  }

  it('loads, fails and recovers, with one notification a step', async () => {
    const id = observable(1);
    const user = resource((signal) => get(id(), signal), { initialValue: '' });
    const states = [];
    effect(() => states.push(stateOf(user)));
    (await nextReply()).end('Ada');
    await settled(user);
    id(2);
    (await nextReply()).writeHead(500).end();
    await settled(user);
    const reloaded = user.reload();
    const reply = await nextReply();
    reply.end(reply.req.url);
    await reloaded;
    expect(states).to.eql([
      ['', true, undefined],
      ['Ada', false, undefined],
      ['Ada', true, undefined],
      ['Ada', false, 'Status 500'],
      ['Ada', true, undefined],
      ['/2', false, undefined],
    ]);
  });

  it('hangs up on a superseded request, without an error', async () => {
    const id = observable(1);
    const user = resource((signal) => get(id(), signal));
    const slow = await nextReply();
    id(2);
    const [fast] = await Promise.all([nextReply(), once(slow, 'close')]);
    expect(stateOf(user)).to.eql([undefined, true, undefined]);
    fast.end('new');
    await settled(user);
    expect(stateOf(user)).to.eql(['new', false, undefined]);
  });

  it('ignores a late answer to a fetcher that ignores its signal', async () => {
    const requests = [];
    const user = resource(() => requests[requests.push(get('')) - 1]);
    const slow = await nextReply();
    const reloaded = user.reload();
    (await nextReply()).end('new');
    await reloaded;
    slow.end('old');
    await requests[0];
    await new Promise(setImmediate);
    expect(user.value()).to.equal('new');
  });

  it('reports a broken connection', async () => {
    const user = resource((signal) => get('', signal));
    (await nextReply()).destroy();
    await settled(user);
    expect(user.error()).to.be.instanceOf(TypeError);
  });

  it('ends with its scope', async () => {
    const id = observable(1);
    let user;
    const end = scope(() => (user = resource((signal) => get(id(), signal))));
    const reply = await nextReply();
    end();
    await Promise.all([once(reply, 'close'), user.reload()]);
    expect([...stateOf(user), id.getSubscriptionsCount()]).to.eql([undefined, false, undefined, 0]);
  });

  it('takes a fetcher that returns or throws at once, and does not abort what has finished', async () => {
    const [text, signals] = [observable('{'), []];
    const data = resource((signal) => signals.push(signal) && JSON.parse(text()));
    await settled(data);
    expect(data.error()).to.be.instanceOf(SyntaxError);
    text('5');
    await settled(data);
    data.dispose();
    expect([...stateOf(data), signals.map((signal) => signal.aborted)]).to.eql([
      5,
      false,
      undefined,
      [false, false],
    ]);
  });

  it('names what is not a fetcher', () => {
    expect(() => resource('/users')).to.throw('resource: expected a function, got string.');
  });
});
