// @core/sync on files that the tools of HDF5 and SQLite wrote.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { content, useServer } from '@core/testing';
import { expect } from 'chai';
import { compile, execute } from '../docs/programs.js';
import { samplesTestedBy } from '../docs/samples.js';

const run = promisify(execFile);

const CITIES = `PRAGMA journal_mode = WAL;
  CREATE TABLE city (name TEXT PRIMARY KEY, country TEXT);
  INSERT INTO city VALUES ('Oslo', 'Norway'), ('Lima', 'Peru');`;
const SIDE = 2000;
const PROGRAM = `
  import { openSync } from '@core/sync';
  import { mountFile } from '@core/sync/emscripten';
  import h5wasm from 'h5wasm';
  const { FS } = await h5wasm.ready;
  const { guard } = mountFile(FS, '/remote.h5', openSync(process.argv[1]));
  const row = guard(() => new h5wasm.File('/remote.h5', 'r').get('maps/grid').slice([[1500, 1501], [990, 1010]]));
  console.log(JSON.stringify([...row]));`;

describe('@core/sync', () => {
  const cells = new Int32Array(new Uint8Array(content(0, SIDE * SIDE * 4)).buffer);
  let server;
  let cwd: string;
  useServer((started) => (server = started));

  before(async () => {
    cwd = mkdtempSync(join(tmpdir(), 'readseeker-hdf5-'));
    writeFileSync(join(cwd, 'cells'), cells);
    const dataset = ['-d', `${SIDE},${SIDE}`, '-p', 'maps/grid', '-t', 'IN', '-s', '32'];
    await run('h5import', ['cells', ...dataset, '-o', 'contiguous.h5'], { cwd });
    await run('h5repack', ['-l', 'CHUNK=100x100', '-f', 'GZIP=1', 'contiguous.h5', 'deflated.h5'], {
      cwd,
    });
  });
  after(() => rmSync(cwd, { recursive: true }));

  for (const layout of ['contiguous', 'deflated']) {
    it(`gives h5wasm a slice of a ${layout} dataset, and little else`, async () => {
      const bytes = readFileSync(join(cwd, `${layout}.h5`));
      const flags = ['--input-type=module', '--eval', PROGRAM, server.put('/data.h5', bytes)];
      const { stdout } = await run(process.execPath, flags);
      expect(JSON.parse(stdout)).to.eql(
        Array.from(cells.subarray(1500 * SIDE + 990, 1500 * SIDE + 1010)),
      );
      expect(server.bytesSent).to.be.below(bytes.length / 4);
    });
  }

  it('runs the samples of its page', async () => {
    await run('sqlite3', ['cities.sqlite', CITIES], { cwd });
    server.put('/cities.sqlite', readFileSync(join(cwd, 'cities.sqlite')));
    server.put('/maps.h5', readFileSync(join(cwd, 'deflated.h5')));
    const samples = samplesTestedBy(import.meta.filename);
    const programs = await compile(samples, { 'https://example.com': server.url('') });
    const output = await Promise.all(programs.map((program) => execute(program)));
    expect(output.join()).to.include('Norway').and.include("[ 'maps' ]").and.include('100');
  });
});
