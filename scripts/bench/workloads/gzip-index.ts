// Making an index of a tar.gz, and reading one member with it, beside Debian's gztool.
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { openTar } from '@core/archive';
import { gunzipped } from '@core/archive/gzip';
import { fromFile } from '@core/node-stream';
import { content } from '@core/testing';
import { pack } from 'tar-stream';
import { fetchRange, getBody } from '../readers.js';
import { Checksum, type Contestant, FILES, fixture, workload } from '../workload.js';

const COUNT = 4000;
const SIZE = 20_000;
/** With its header and padding. */
const STRIDE = 20_992;
const WANTED = 2500;

const member = (n: number): string =>
  Buffer.from(content(n * SIZE, (n + 0.5) * SIZE)).toString('hex');

/** 84 MB of hex text, as 44 MB of gzip. It lacks the closing zeros, so that it can be repeated. */
const tarGz = (): Promise<string> =>
  fixture('hex.tar.gz', async (path) => {
    const tar = pack();
    const bytes = buffer(tar);
    for (let n = 0; n < COUNT; n++) tar.entry({ name: `${n}` }, member(n));
    tar.finalize();
    writeFileSync(path, gzipSync((await bytes).subarray(0, COUNT * STRIDE)));
  });

async function saveIndex(path: string): Promise<Uint8Array> {
  await using file = await fromFile(path);
  await using tar = await openTar(file);
  return await tar.saveIndex();
}

const gztool = (...flags: string[]): Buffer => execFileSync('gztool', flags, { stdio: 'pipe' });

/** gztool reads no URL, so it is handed its index and then the span that the index names. */
const gztoolWith =
  (suffix: string): Contestant =>
  async ({ url, folder }, sum) => {
    const index = join(folder, 'index');
    writeFileSync(index, await buffer(await getBody(url + suffix)));
    const start = WANTED * STRIDE + 512;
    const points = [...String(gztool('-ll', index)).matchAll(/@ (\d+) \/ (\d+)/g)];
    const from = Number(points.findLast((point) => Number(point[2]) <= start)?.[1]) - 1;
    const end = Number(points.find((point) => Number(point[2]) >= start + SIZE)?.[1]);
    const span = join(folder, 'span');
    writeFileSync(span, new Uint8Array(await fetchRange(url, { start: from, end })));
    // `-n` counts from 1.
    const place = ['-n', `${from + 1}`, '-b', `${start}`, '-r', `${SIZE}`];
    sum.add(gztool('-W', '-I', index, ...place, span));
  };

const making = {
  isCold: true,
  ours: {
    async readseeker({ path }) {
      await saveIndex(path);
    },
    async 'readseeker, checkpoints in memory'({ path }) {
      await using file = gunzipped(await fromFile(path));
      await file.measure();
    },
  } satisfies Record<string, Contestant>,
  peers: {
    async gztool({ path, folder }) {
      gztool('-i', '-I', join(folder, 'index'), path);
    },
  } satisfies Record<string, Contestant>,
};

export default [
  workload({
    ...making,
    name: 'make',
    title: 'Index a tar.gz of 44 MB',
    links: { loopback: { ms: 4 } },
    task: async () => ({ file: await tarGz(), input: {} }),
  }),
  workload({
    ...making,
    name: 'make-tenfold',
    title: 'Index a tar.gz of 435 MB',
    links: { loopback: { ms: 4 } },
    runs: 1,
    limits: { memory: 128e6 },
    heapLimits: { readseeker: 48 },
    async task() {
      const once = readFileSync(join(FILES, await tarGz()));
      const file = await fixture('hex-tenfold.tar.gz', (path) => {
        for (let copy = 0; copy < 10; copy++) appendFileSync(path, once);
      });
      return { file, input: {} };
    },
  }),
  workload({
    name: 'use',
    title: 'Tar.gz: one member, by a remote index',
    links: { broadband: { bytes: 1 } },
    async task() {
      const file = await tarGz();
      const path = join(FILES, file);
      await fixture(`${file}.index`, async (out) => writeFileSync(out, await saveIndex(path)));
      await fixture(`${file}.gzi`, (out) => gztool('-i', '-I', out, path));
      await fixture(`${file}.s1.gzi`, (out) => gztool('-i', '-s', '1', '-I', out, path));
      return { file, input: {}, expected: new Checksum().add(member(WANTED)) };
    },
    ours: {
      async readseeker({ url }, sum) {
        await using tar = await openTar(url, { index: `${url}.index` });
        sum.add((await (await tar.get(`${WANTED}`))?.bytes()) ?? '');
      },
    },
    peers: { gztool: gztoolWith('.gzi'), 'gztool -s 1': gztoolWith('.s1.gzi') },
  }),
];
