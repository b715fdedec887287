import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertBytes, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { useThread } from './support.js';

describe('mountFile', () => {
  const run = useThread();
  let server;
  let hdf5: Uint8Array;
  afterEach(() =>
    run(({ kept }) => {
      kept.file.close();
      kept.FS.unlink('/remote/data/file');
    }),
  );
  useServer((started) => (server = started), { size: 2 ** 33 });

  before(async () => {
    hdf5 = await run(async ({ kept, load }) => {
      const h5wasm = (kept.h5wasm = await load('h5wasm'));
      kept.FS = (await h5wasm.ready).FS;
      const file = new h5wasm.File('made.h5', 'w');
      const data = Float64Array.from({ length: 1_000_000 }, (_, index) => index);
      file.create_dataset({ name: 'grid', data, shape: [1000, 1000], chunks: [10, 100] });
      file.create_dataset({ name: 'flat', data, shape: [1000, 1000] });
      file.close();
      return kept.FS.readFile('made.h5');
    });
  });

  const mount = (url: string) =>
    run(({ kept, openSync, mountFile }, url) => {
      kept.file = openSync(url, { retries: 0, link: { roundTripMs: 10, bytesPerSecond: 1e6 } });
      mountFile(kept.FS, '/remote/data/file', kept.file);
    }, url);
  const cells = (row: number) =>
    run(
      ({ kept, failure }, row) =>
        failure(() => {
          kept.h5 ??= new kept.h5wasm.File('/remote/data/file', 'r');
          return Array.from(
            kept.h5.get('grid').slice([
              [row, row + 1],
              [5, 7],
            ]),
          );
        }),
      row,
    );
  const closeHdf5 = () => run(({ kept }) => void (kept.h5 = void kept.h5.close()));

  it('gives h5wasm a slice of a dataset, and fetches little', async () => {
    await mount(server.put('/a.h5', hdf5));
    expect(await cells(700)).to.eql({ returned: [700_005, 700_006] });
    expect(server.bytesSent).to.be.below(hdf5.length / 10);
    await closeHdf5();
  });

  it('is a file that can be measured, sought and read beyond 4 GiB, but not changed', async () => {
    await mount(server.url());
    const { size, tail, counts, errors } = await run(async ({ kept: { FS }, failure }, path) => {
      const stream = FS.open(path, 'r');
      const tail = new Int8Array(10);
      FS.llseek(stream, -4, 2);
      const counts = [
        FS.read(stream, tail, 2, 8),
        FS.read(stream, tail, 0, 1),
        FS.read(stream, tail, 0, 1, 2 ** 34),
      ];
      const errors = [
        await failure(() => FS.writeFile(path, 'x')),
        await failure(() => FS.write(FS.open(path, 'r+'), tail, 0, 1)),
        await failure(() => FS.truncate(path, 0)),
        await failure(() => FS.mmap(stream, 10, 0, 1, 2)),
      ];
      FS.close(stream);
      return { size: FS.stat(path).size, tail: new Uint8Array(tail.buffer), counts, errors };
    }, '/remote/data/file');
    expect([size, ...counts]).to.eql([2 ** 33, 4, 0, 0]);
    assertBytes(tail.subarray(2, 6), content(2 ** 33 - 4, 2 ** 33));
    for (const { name } of errors) expect(name).to.equal('ErrnoError');
  });

  it('refuses a module that works on the real disk, and touches no file there', async () => {
    await mount(server.url());
    const folder = mkdtempSync(join(tmpdir(), 'mount-file-'));
    writeFileSync(join(folder, 'mine'), 'kept');
    const error = await run(
      async ({ kept, load, mountFile, failure }, path) => {
        const { FS } = await (await load('h5wasm/node')).ready;
        return failure(() => mountFile(FS, path, kept.file));
      },
      join(folder, 'mine'),
    );
    const text = readFileSync(join(folder, 'mine'), 'utf8');
    rmSync(folder, { recursive: true });
    expect(text).to.equal('kept');
    expect(error.message).to.include('in-memory file system');
  });

  it("throws a failed read's own error out of h5wasm, which would overlook an errno", async () => {
    await mount(server.put('/a.h5', hdf5));
    await cells(700);
    server.faults = { status: 403 };
    expect(await cells(740)).to.include({ name: 'HttpStatusError', status: 403 });
    server.faults = {};
    await closeHdf5();
    // HDF5 would share its damaged state with a file that is opened again.
    expect(await cells(740)).to.include({ name: 'HttpStatusError' });
    await run(({ kept: { FS, file }, mountFile }) => {
      FS.unlink('/remote/data/file');
      mountFile(FS, '/remote/data/file', file);
    });
    expect(await cells(740)).to.eql({ returned: [740_005, 740_006] });
    await closeHdf5();
  });

  it('gives the error and then the right data under guard, whichever read fails', async () => {
    await mount(server.put('/a.h5', hdf5));
    const outcomes = await run(async ({ kept: { FS, h5wasm, file }, mountFile, failure }) => {
      let untilFailure = -1;
      const readAt = (buffer, offset) => {
        if (untilFailure-- === 0) throw new Error('Failed.');
        return file.readAt(buffer, offset);
      };
      const { guard } = mountFile(FS, 'flaky.h5', { size: file.size, readAt });
      const outcomes: unknown[] = [];
      for (const name of ['grid', 'flat']) {
        for (let failing = 0; untilFailure < 0; failing++) {
          const h5 = new h5wasm.File('flaky.h5', 'r');
          const cell = () =>
            failure(() =>
              guard(
                () =>
                  h5.get(name).slice([
                    [740, 741],
                    [5, 6],
                  ])[0],
              ),
            );
          untilFailure = failing;
          const first = await cell();
          if (untilFailure < 0) outcomes.push([first.message, (await cell()).returned]);
          h5.close();
        }
        untilFailure = -1;
      }
      return outcomes;
    });
    expect(outcomes.length).to.be.above(5);
    for (const outcome of outcomes) expect(outcome).to.eql(['Failed.', 740_005]);
  });
});
