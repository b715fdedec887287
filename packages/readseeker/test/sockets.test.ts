import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { ContentHasChangedError, NetworkError, open } from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  collect,
  content,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { expectError, expectNext, FAR, GiB, MiB } from './helpers.js';

describe('sockets', () => {
  let server;
  let agent;
  useServer((started) => (server = started), { size: GiB });
  beforeEach(() => (agent = new http.Agent({ keepAlive: true, maxSockets: 2 })));
  afterEach(() => agent.destroy());

  const iterate = (chunks) => chunks[Symbol.asyncIterator]();
  const rest = (iterator) => ({ [Symbol.asyncIterator]: () => iterator });

  it("does not take the wait in an agent's queue for silence", async () => {
    // The last in the queue waits for over twice the timeout.
    server.faults = { trickle: { bytes: 100, ms: 30 } };
    const options = { agent, idleTimeout: 1000, retries: 0, lazy: true };
    const reads = Array.from({ length: 16 }, async () => {
      await using file = await open(server.url(), options);
      await assertContent(file.range(0, 1200), 0, 1200);
    });
    await Promise.all(reads);
    expect(server.log).to.have.length(16);
  });

  it('does not take a blocked thread for silence', async () => {
    const script = `require('node:http').createServer((_, response) => {
      response.writeHead(200, { 'content-length': 2 }).write('a');
      process.stdin.once('data', () => response.end('b'));
    }).listen(0, '127.0.0.1', function () { console.log(this.address().port) })`;
    const child = spawn(process.execPath, ['-e', script]);
    try {
      const port = Number(String(await once(child.stdout, 'data')));
      const options = { idleTimeout: 1000, retries: 0, singleRequest: true, lazy: true };
      await using file = await open(`http://127.0.0.1:${port}/`, options);
      const chunks = iterate(file.range(0));
      await chunks.next();
      const second = chunks.next();
      await sleep(10);
      child.stdin.write('go');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1500);
      expect(String.fromCharCode(...(await second).value)).to.equal('b');
    } finally {
      child.kill();
    }
  });

  it('are given up by paused readers for one that waits, and the readers resume', async () => {
    const files: unknown[] = [];
    for (let count = 0; count < 3; count++) {
      const file = await open(server.url(), { agent, idleTimeout: 3000, retries: 1 });
      const chunks = iterate(file.range(FAR));
      files.push([file, chunks, (await chunks.next()).value.length]);
    }
    for (const [file, chunks, length] of files) {
      let position = FAR + length;
      while (position < 8 * MiB) {
        const { value } = await chunks.next();
        assertBytes(value, content(position, (position += value.length)));
      }
      await file.close();
    }
  });

  it('are given up, with no retry, for a late request on a transport whose queue is hidden', async () => {
    const events: string[] = [];
    const onEvent = ({ type }) => events.push(type);
    await using file = await open(server.url(), { idleTimeout: 2000, fetch, onEvent, lazy: true });
    const chunks = iterate(file.range(0, 40 * MiB));
    const first = (await chunks.next()).value;
    server.inject({ delay: Infinity });
    await using late = await open(server.url(), { fetch, lazy: true });
    const waiting = rejection(bytesAt(late, 0, 1));
    while (server.log.length < 2 || server.busy > 1) await sleep(20);
    await assertContent(rest(chunks), first.length, 40 * MiB);
    expect(events).to.not.include('retry');
    expect(server.log).to.have.length(3);
    await Promise.all([late.close(), waiting]);
  });

  it('are kept while nobody waits for one, since the link may not work twice', async () => {
    await using file = await open(server.url(), { idleTimeout: 1000, lazy: true });
    const chunks = iterate(file.range(0, 40 * MiB));
    const first = (await chunks.next()).value;
    server.inject({ delay: 500 });
    await bytesAt(file, 0, 1);
    await sleep(800);
    server.faults = { status: 403 };
    await assertContent(rest(chunks), first.length, 40 * MiB);
  });

  it("are given up for the program's own requests too, and a change meanwhile is noticed", async () => {
    agent.maxSockets = 1;
    await using file = await open(server.url(), { agent, idleTimeout: 2000, lazy: true });
    const chunks = iterate(file.range(0));
    await chunks.next();
    const [response] = await once(http.get(server.url('/other?size=1'), { agent }), 'response');
    await collect(response);
    server.replace();
    await expectError(collect(rest(chunks)), ContentHasChangedError);
  });

  it('names maxSockets where the paused readers cannot resume', async () => {
    await using first = await open(server.url(), { agent, singleRequest: true });
    await using second = await open(server.url(), { agent, singleRequest: true });
    await using third = await open(server.url(), {
      agent,
      idleTimeout: 200,
      retries: 0,
      lazy: true,
    });
    await expectError(bytesAt(third, 0, 1), NetworkError, /maxSockets/);
    await expectNext(first, MiB);
    await expectNext(second, MiB);
  });

  it('are freed with the readers that are dropped, which a shared signal does not keep', async () => {
    const script = `
      import http from 'node:http';
      import { setTimeout as sleep } from 'node:timers/promises';
      import { open } from '@core/readseeker';
      const agent = new http.Agent();
      const controller = new AbortController();
      const readers = [];
      async function drop(singleRequest) {
        const file = await open('${server.url()}', { agent, singleRequest, signal: controller.signal });
        if (readers.length > 0) await file.readFull(new Uint8Array(700_000));
        readers.push(new WeakRef(file));
      }
      for (let count = 0; count < 6; count++) await drop(count % 2 === 0);
      const left = () => Object.keys(agent.sockets).length + readers.filter((each) => each.deref()).length;
      for (let tries = 0; tries < 100 && left() > 0; tries++) {
        await sleep(10);
        gc();
      }
      console.log(left(), controller.signal.aborted);
      process.exit();`;
    const args = ['--expose-gc', '--input-type=module', '-e', script];
    expect((await promisify(execFile)(process.execPath, args)).stdout).to.equal('0 false\n');
  });
});
