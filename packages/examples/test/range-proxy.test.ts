import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { assertBytes, content, type RangeServer, rejection, useServer } from '@core/testing';
import { expect } from 'chai';

const SCRIPT = fileURLToPath(new URL('../dist/range-proxy.js', import.meta.url));
const KiB = 1024;
/** Far into the file, and at the start of one of the cache's 16 KiB blocks. */
const BASE = 2 ** 32;

describe('the range-proxy example', () => {
  let upstream: RangeServer;
  let proxy: ChildProcess;
  let url: string;
  afterEach(() => proxy.kill());
  useServer((server) => (upstream = server), { size: 5 * 2 ** 30 });

  async function start(seconds = 3600) {
    proxy = spawn(process.execPath, [SCRIPT, upstream.url(), '0', `${seconds}`]);
    url = `${(await once(proxy.stdout!, 'data'))[0]}`.trim();
    upstream.log.length = 0;
  }

  const rangeOf = (from, to) => `bytes=${BASE + from * KiB}-${BASE + to * KiB - 1}`;
  const get = (from, to) => fetch(url, { headers: { range: rangeOf(from, to) } });

  async function assertServes(from, to, version = 0) {
    const response = await get(from, to);
    expect([response.status, response.headers.get('etag')]).to.deep.equal([206, `"v${version}"`]);
    const bytes = new Uint8Array(await response.arrayBuffer());
    assertBytes(bytes, content(BASE + from * KiB, BASE + to * KiB, version));
  }

  it('asks upstream only for the bytes that it does not hold', async () => {
    await start();
    await assertServes(32, 64);
    await assertServes(96, 128);
    await assertServes(0, 160);
    await assertServes(5, 155);
    const held = [rangeOf(32, 64), rangeOf(96, 128)];
    const delta = [rangeOf(0, 32), rangeOf(64, 96), rangeOf(128, 160)];
    expect(upstream.ranges).to.have.members([...held, ...delta]);
    expect(upstream.bytesSent).to.equal(160 * KiB);
  });

  it('fetches one block for clients that want the same KiB at once', async () => {
    await start();
    await Promise.all(Array.from({ length: 8 }, () => assertServes(1, 2)));
    expect(upstream.bytesSent).to.equal(16 * KiB);
  });

  it('moves to a replaced file at the first miss, and forgets the old bytes', async () => {
    await start();
    await assertServes(0, 16);
    upstream.replace();
    await Promise.all([assertServes(32, 48, 1), assertServes(64, 80, 1)]);
    await assertServes(0, 16, 1);
  });

  it('cuts off a response that began with the old version', async () => {
    await start();
    await assertServes(0, 16);
    upstream.replace();
    await rejection(get(0, 32).then((response) => response.arrayBuffer()));
    await assertServes(0, 32, 1);
  });

  it('checks upstream when the time is up, and keeps its cache if nothing changed', async () => {
    await start(0);
    await assertServes(0, 16);
    await assertServes(0, 16);
    expect(upstream.ranges.filter((range) => range === rangeOf(0, 16))).to.have.length(1);
    upstream.replace();
    await assertServes(0, 16, 1);
  });

  it('answers 502 while upstream fails, serves what it holds, and recovers', async () => {
    await start();
    await assertServes(0, 16);
    upstream.faults = { status: 403 };
    const response = await get(16, 32);
    expect([response.status, await response.text()]).to.deep.equal([502, '']);
    await assertServes(0, 16);
    upstream.faults = undefined;
    await assertServes(16, 32);
  });

  it('answers 502 while a check that is due fails', async () => {
    await start(0);
    await assertServes(0, 16);
    upstream.faults = { status: 403 };
    expect((await get(0, 16)).status).to.equal(502);
    upstream.faults = undefined;
    await assertServes(0, 16);
  });

  it('refuses other methods than GET and HEAD', async () => {
    await start();
    expect((await fetch(url, { method: 'DELETE' })).status).to.equal(405);
  });
});
