import { execFile } from 'node:child_process';
import { getEventListeners } from 'node:events';
import { Agent } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ClosedError, NetworkError, open } from '@core/readseeker';
import { bytesAt, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, expectNext, FAR, GiB, MiB } from './helpers.js';

describe('releasing requests', () => {
  let server;
  useServer((started) => (server = started), { size: 5 * GiB });

  async function untilRequests(count) {
    while (server.log.length < count) await sleep(1);
  }

  it('survives 100 rounds of seek and read on a pool of 2 sockets', async () => {
    const agent = new Agent({ keepAlive: true, maxSockets: 2 });
    await using reader = await open(server.url(), { agent, retries: 0 });
    for (let round = 0; round < 100; round++) {
      reader.seek(round * 10 * MiB);
      // Every tenth round reads on until its range is a long one.
      for (let reads = round % 10 ? 1 : 70; reads > 0; reads--)
        await expectNext(reader, reads > 1 ? 10_000 : 10);
    }
    await server.idle();
    expect(Object.values(agent.sockets).flat()).to.have.length.at.most(1);
    agent.destroy();
  });

  it('lets more idle clones than there are sockets each hold a position', async () => {
    const agent = new Agent({ keepAlive: true, maxSockets: 2 });
    await using reader = await open(server.url(), { agent, retries: 0 });
    const clones = Array.from({ length: 10 }, () => reader.clone());
    for (const [index, clone] of clones.entries()) {
      clone.seek(index * MiB);
      await expectNext(clone, 10);
    }
    await Promise.all(clones.map((clone) => clone.close()));
    agent.destroy();
  });

  it('frees the request when a loop is left', async () => {
    await using reader = await open(server.url());
    for await (const chunk of reader.range(FAR)) if (chunk) break;
    await server.idle();
    expect(reader.bytesReceived).to.be.below(MiB);
  });

  it('frees the requests of a cursor and of a paused loop on close', async () => {
    const reader = await open(server.url());
    await using clone = reader.clone();
    for (let round = 0; round < 100; round++) await expectNext(reader, 50_000);
    await reader.range(GiB)[Symbol.asyncIterator]().next();
    expect(server.busy).to.equal(2);
    await reader.close();
    await server.idle();
    await expectAt(clone, FAR, 10);
  });

  const waits = {
    headers: { delay: Infinity },
    'a body': { cut: { after: 0, by: 'stall' } },
    'a retry': { status: 503, headers: { 'retry-after': '30' } },
  };
  const calls = {
    read: (reader, signal) => reader.read(new Uint8Array(10), { signal }),
    readAt: (reader, signal) => reader.readAt(new Uint8Array(10), 0, { signal }),
  };
  for (const [wait, fault] of Object.entries(waits)) {
    for (const [name, call] of Object.entries(calls)) {
      it(`rejects ${name} with the reason of an abort while it waits for ${wait}`, async () => {
        await using reader = await open(server.url(), { size: 5 * GiB });
        const controller = new AbortController();
        server.inject(fault);
        const read = rejection(call(reader, controller.signal));
        await untilRequests(1);
        await sleep(20);
        controller.abort('my reason');
        expect(await read).to.equal('my reason');
        await server.idle();
        await expectNext(reader, 10);
      });

      it(`rejects ${name} with ClosedError on close while it waits for ${wait}`, async () => {
        const reader = await open(server.url(), { size: 5 * GiB });
        server.faults = fault;
        const reads = [call(reader, undefined), call(reader, undefined)].map(rejection);
        await untilRequests(1);
        await reader.close();
        for (const error of await Promise.all(reads)) expect(error).to.be.instanceOf(ClosedError);
      });
    }
  }

  it('takes an aborted read out of the queue, and leaves the others in order', async () => {
    await using reader = await open(server.url(), { size: 5 * GiB });
    const controller = new AbortController();
    server.inject({ delay: 50 });
    const first = expectNext(reader, 10);
    const second = rejection(reader.read(new Uint8Array(10), controller));
    controller.abort();
    expect(await second).to.equal(controller.signal.reason);
    await first;
    await expectNext(reader, 10);
  });

  it('aborts opening', async () => {
    const controller = new AbortController();
    server.inject({ delay: Infinity });
    const opening = rejection(open(server.url(), { signal: controller.signal }));
    await untilRequests(1);
    controller.abort('my reason');
    expect(await opening).to.equal('my reason');
    expect(await rejection(open(server.url(), { size: 1, signal: controller.signal }))).to.equal(
      'my reason',
    );
    expect(
      await rejection(open(() => new Promise(() => {}), { signal: AbortSignal.timeout(1) })),
    ).to.have.property('name');
  });

  it('aborts a reader and its clones while nobody reads', async () => {
    const controller = new AbortController();
    await using reader = await open(server.url(), { signal: controller.signal });
    await using clone = reader.clone();
    for (let round = 0; round < 100; round++) await expectNext(clone, 50_000);
    controller.abort('my reason');
    await server.idle();
    expect(await rejection(clone.read(new Uint8Array(1)))).to.equal('my reason');
    expect(await rejection(bytesAt(reader, 0, 1))).to.equal('my reason');
  });

  it("leaves no listener on the caller's signal", async () => {
    const { signal } = new AbortController();
    const reader = await open(server.url(), { signal });
    await reader.readAt(new Uint8Array(10), FAR, { signal });
    await reader.read(new Uint8Array(10), { signal });
    await reader.close();
    server.faults = { status: 404 };
    await rejection(open(server.url(), { signal }));
    expect(getEventListeners(signal, 'abort')).to.eql([]);
  });

  it('times out a fetch that ignores its signal, and frees its late answer', async () => {
    const deaf = (url, init) => fetch(url, { ...init, signal: null });
    await using reader = await open(server.url(), {
      size: 5 * GiB,
      fetch: deaf,
      idleTimeout: 20,
      retries: 0,
    });
    server.inject({ delay: 300 });
    await expectError(reader.range(0)[Symbol.asyncIterator]().next(), NetworkError, /idleTimeout/);
    await untilRequests(1);
  });

  for (const [name, fault] of Object.entries({
    long: {},
    stalled: { cut: { after: 10, by: 'stall' } },
  })) {
    it(`lets the process exit with a ${name} body left unclosed`, async () => {
      server.inject({}, fault);
      const script = `
        import { open } from '@core/readseeker';
        const reader = await open('${server.url()}');
        const { value } = await reader.range(1e6)[Symbol.asyncIterator]().next();
        console.log(value.length > 0);`;
      const run = promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
        timeout: 25_000,
      });
      expect((await run).stdout).to.equal('true\n');
    });
  }
});
