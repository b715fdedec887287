import { setImmediate as nextTurn } from 'node:timers/promises';
import { toAsyncBuffer } from '@core/adapters/hyparquet';
import { ClosedError, ContentHasChangedError, InvalidRangeError } from '@core/readseeker';
import { assertBytes, rejection } from '@core/testing';
import { expect } from 'chai';
import { parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { KIB, steady, useRemote } from './support.js';

const ROWS = 100_000;
const column = <T>(value: (row: number) => T) => Array.from({ length: ROWS }, (_, at) => value(at));
const label = (row: number) => `row ${row} `.padEnd(40, '.');

describe('hyparquet adapter', () => {
  const remote = useRemote();
  let table: Uint8Array;

  before(() => {
    const columnData = [
      { name: 'id', data: column((row) => row), type: 'INT32' as const },
      { name: 'label', data: column(label), type: 'STRING' as const },
    ];
    table = new Uint8Array(
      parquetWriteBuffer({ columnData, rowGroupSize: 10_000, codec: 'UNCOMPRESSED' }),
    );
  });

  it('reads the footer with the request that opens the file', async () => {
    const file = toAsyncBuffer(await remote.open(table, { tail: 512 * KIB }));
    expect((await parquetMetadataAsync(file)).num_rows).to.equal(BigInt(ROWS));
    expect(remote.server.log).to.have.lengthOf(1);
  });

  it('rejects once the source is closed, even for bytes that it has read before', async () => {
    const source = await remote.open(table);
    const file = toAsyncBuffer(source);
    await file.slice(0, 4);
    await source.close();
    expect(await rejection(file.slice(0, 4))).to.be.instanceOf(ClosedError);
  });

  it('reads one column of one row group in one more request', async () => {
    const file = toAsyncBuffer(steady(await remote.open(table, { tail: 512 * KIB })));
    const rows = await parquetReadObjects({
      file,
      columns: ['label'],
      rowStart: 31_000,
      rowEnd: 31_002,
    });
    expect(rows).to.deep.equal([{ label: label(31_000) }, { label: label(31_001) }]);
    expect(remote.server.log).to.have.lengthOf(2);
    expect(remote.server.log[1].bytesSent).to.be.below(table.length / 10);
  });

  it('gives an ArrayBuffer of exactly the bytes, also at the end', async () => {
    const file = toAsyncBuffer(await remote.open(table));
    const last = table.length - 5;
    assertBytes(new Uint8Array(await file.slice(3, 10)), table.subarray(3, 10));
    assertBytes(new Uint8Array(await file.slice(last)), table.subarray(last));
    assertBytes(new Uint8Array(await file.slice(last, 2 ** 50)), table.subarray(last));
    const error = await rejection(Promise.resolve(file.slice(10, 3)));
    expect(error).to.be.instanceOf(InvalidRangeError);
  });

  for (const columns of [undefined, ['id'], ['id', 'label']]) {
    it(`rejects once with our error when every read of ${columns?.join() ?? 'all'} fails`, async () => {
      const file = toAsyncBuffer(await remote.open(table, { tail: 512 * KIB }));
      remote.server.replace();
      const error = await rejection(parquetReadObjects({ file, columns }));
      expect(error).to.be.instanceOf(ContentHasChangedError);
      // An unhandled rejection of another slice would fail the test here.
      await remote.server.idle();
      await nextTurn();
    });
  }
});
