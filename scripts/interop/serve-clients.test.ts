// Real download tools and a real media parser, reading from us.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fromFile } from '@core/node-stream';
import { open } from '@core/readseeker';
import { serveContent } from '@core/serve';
import { assertBytes, content, type RangeServer, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { scratchFolder } from '../servers/daemon.js';

const SIZE = 12 * 2 ** 20 + 17;

describe('serving to real clients', () => {
  let upstream: RangeServer;
  let folder: string;
  let server: Server;
  /** Where each Range that we were sent starts. */
  let starts: number[];

  beforeEach(() => {
    folder = scratchFolder('clients');
    starts = [];
  });
  afterEach(() => {
    server?.close().closeAllConnections();
    rmSync(folder, { recursive: true });
  });
  useServer((started) => (upstream = started), { size: SIZE });

  async function serve(source, options = {}) {
    server = createServer((req, res) => {
      starts.push(Number(/\d+/.exec(req.headers.range ?? '') ?? 0));
      void serveContent(req, res, source, options);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/file`;
  }

  /** The environment is bare, so that no proxy setting applies. */
  async function run(command, ...args) {
    const [name, ...flags] = command.split(' ');
    const options = { cwd: folder, env: { PATH: process.env.PATH } };
    return (await promisify(execFile)(name, [...flags, ...args], options)).stdout;
  }

  const saved = (name = 'file') => readFileSync(join(folder, name));

  it('lets `curl -C -` resume a download that an upstream failure cut off', async () => {
    await using source = await open(upstream.url(), { retries: 0 });
    const url = await serve(source);
    upstream.inject({ cut: { after: 3_000_000, by: 'end' } });
    const failure = await rejection(run('curl -q -sSf -O', url));
    // A partial file, or a failed receive.
    expect(failure).to.have.property('code').oneOf([18, 56]);
    const { length } = saved();
    expect(length).to.be.within(1, SIZE - 1);

    upstream.log.length = 0;
    await run('curl -q -sSf -C - -O', url);
    assertBytes(saved(), content(0, SIZE));
    expect(upstream.ranges).to.deep.equal([`bytes=${length}-${SIZE - 1}`]);
  });

  it('tells `curl -C -` that a finished download has nothing left', async () => {
    await using source = await open(upstream.url());
    writeFileSync(join(folder, 'file'), content(0, SIZE));
    const status = await run('curl -q -sS -C - -O -w %{http_code}', await serve(source));
    expect(status).to.equal('416');
    assertBytes(saved(), content(0, SIZE));
  });

  it('gives `aria2c -x5 -k1M` the file intact, under its name, over several ranges', async () => {
    await using source = await open(upstream.url());
    // The first connection is slow, or it would have the whole file before a second was opened.
    upstream.inject({ trickle: { bytes: 16_384, ms: 20 } });
    const url = await serve(source, { fileName: 'résumé "1".bin' });
    await run('aria2c --no-conf --quiet -x5 -k1M', url);
    assertBytes(saved('résumé "1".bin'), content(0, SIZE));
    expect(new Set(starts).size).to.be.at.least(3);
  });

  it('lets ffprobe find the index at the end of an MP4, and seek by it', async () => {
    await run('ffmpeg -v error -f lavfi -i testsrc2=d=20:s=320x240 -c:v mpeg4 -q:v 1 -g 25 a.mp4');
    const movie = saved('a.mp4');
    const indexAt = movie.lastIndexOf('moov') - 4;
    expect(indexAt).to.be.above(Math.max(2 ** 20, movie.length * 0.9));

    await using source = await fromFile(join(folder, 'a.mp4'));
    const probe =
      'ffprobe -v error -of json -read_intervals 15%+#3 -show_data_hash md5 ' +
      '-show_entries format=duration:packet=pts_time,pos,data_hash';
    const remote = JSON.parse(await run(probe, await serve(source)));
    expect(remote).to.deep.equal(JSON.parse(await run(probe, 'a.mp4')));
    expect(remote.packets[0].pts_time).to.equal('15.000000');
    expect(starts).to.include.members([indexAt, Number(remote.packets[0].pos)]);
  });
});
