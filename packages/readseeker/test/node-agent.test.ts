import { execFile } from 'node:child_process';
import http from 'node:http';
import { promisify } from 'node:util';
import { open } from '@core/readseeker';
import { useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, FAR, GiB } from './helpers.js';

/** Runs a module in a process of its own, where it may patch Node, and gives what it prints. */
async function run(script) {
  const args = ['--input-type=module', '-e', `import { open } from '@core/readseeker';${script}`];
  return (await promisify(execFile)(process.execPath, args, { timeout: 25_000 })).stdout;
}

/** Makes every name resolve to `addresses`, and runs `then` once connecting has begun. */
const resolveTo = (addresses, then = '') => `
  import dns from 'node:dns';
  const all = ${JSON.stringify(addresses)}.map((address) => ({ address, family: address.includes(':') ? 6 : 4 }));
  dns.lookup = (name, options, callback) => setImmediate(() => {
    callback(null, all);
    process.nextTick(() => { ${then} });
  });`;

describe("Node's agents", () => {
  let server;
  useServer((started) => (server = started), { size: GiB });
  const byName = () => server.url().replace('127.0.0.1', 'localhost');

  describe('a global agent', () => {
    const stock = http.globalAgent;
    afterEach(() => (http.globalAgent = stock));

    it('is used when the program has replaced it', async () => {
      http.globalAgent = new http.Agent({ keepAlive: true });
      await using reader = await open(server.url());
      await expectAt(reader, FAR, 10);
      expect(http.globalAgent).to.have.property('totalSocketCount', 1);
      http.globalAgent.destroy();
    });

    it('is used when the program has set one of its options', async () => {
      const script = `
        import http from 'node:http';
        http.globalAgent.options.localAddress = '127.0.0.2';
        await open('${server.url()}');`;
      let peer;
      server.inject({
        respond(request, response) {
          peer = request.socket.remoteAddress;
          response.end();
        },
      });
      await run(script);
      expect(peer).to.equal('127.0.0.2');
    });
  });

  it("lets the process exit after a fallback to a host's second address", async () => {
    server.inject({ cut: { after: 10, by: 'stall' } });
    const script = `${resolveTo(['::1', '127.0.0.1'])}
      const reader = await open('${byName()}', { lazy: true });
      const { value } = await reader.range(1e6)[Symbol.asyncIterator]().next();
      console.log(value.length);`;
    expect(await run(script)).to.equal('10\n');
  });

  it('connects when one address is slow and the other is dead', async () => {
    // To Node, an event loop that is held up looks like a handshake that takes that long.
    const holdUp = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)';
    const script = `${resolveTo(['127.0.0.1', '::1'], holdUp)}
      import http from 'node:http';
      const attempt = (options) => open('${byName()}', { retries: 0, ...options }).then(
        (reader) => reader.size,
        (error) => error.message,
      );
      console.log(await attempt({ agent: new http.Agent() }));
      console.log(await attempt({}));`;
    const [withNodesDefaults, withOurs] = (await run(script)).split('\n');
    expect(withNodesDefaults).to.include('timed out');
    expect(withOurs).to.equal(`${GiB}`);
  });

  it('can be mocked by nock on http://', async () => {
    const script = `
      import nock from 'nock';
      // nock 15 needs this, and Node 20 lacks it.
      Promise.withResolvers ??= () => {
        const deferred = {};
        deferred.promise = new Promise((resolve, reject) => Object.assign(deferred, { resolve, reject }));
        return deferred;
      };
      nock.disableNetConnect();
      nock('${new URL(server.url()).origin}').get('/file').reply(200, 'mocked');
      const reader = await open('${server.url()}');
      for await (const chunk of reader.range(0)) console.log(Buffer.from(chunk).toString());`;
    expect(await run(script)).to.equal('mocked\n');
    expect(server.log).to.eql([]);
  });
});
