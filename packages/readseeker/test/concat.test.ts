import {
  ClosedError,
  ContentHasChangedError,
  concat,
  fromBytes,
  NoContentLengthError,
  open,
  readBytes,
} from '@core/readseeker';
import { identify } from '@core/readseeker/internal';
import {
  assertBytes,
  bytesAt,
  collect,
  content,
  describeOpenSource,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { expectError, FAR, MiB } from './helpers.js';

describeOpenSource('concat', (bytes) => {
  const seams = [0, 0, 1, 65_536, 65_536, 100_005, 1_500_000, bytes.length, bytes.length];
  return concat(seams.slice(1).map((end, index) => fromBytes(bytes.subarray(seams[index], end))));
});

describe('concat', () => {
  let server;
  useServer((started) => (server = started));
  const join = async (...paths) =>
    concat(await Promise.all(paths.map((path) => open(server.url(path)))));

  it('reads across a seam with a request to each part that it needs', async () => {
    await using joined = await join('/a', '/empty?size=0', '/b', '/c');
    server.log.length = 0;
    const expected = Buffer.concat([content(MiB - 10, MiB), content(0, 10)]);
    assertBytes(await bytesAt(joined, MiB - 10, 20), expected);
    expect(server.log.map(({ url }) => url)).to.eql(['/a']);
  });

  it('is empty with no parts', async () => {
    expect(await readBytes(concat([]), 0)).to.have.length(0);
  });

  it('has an identity and an ETag that change when a part or the order does', async () => {
    const namesOf = async (...paths) => {
      await using joined = await join(...paths);
      return [JSON.stringify(await identify(joined)), joined.etag];
    };
    const first = await namesOf('/a', '/b');
    expect(await namesOf('/a', '/b')).to.eql(first);
    const swapped = await namesOf('/b', '/a');
    server.faults = ({ url }) => (url === '/b' ? { headers: { etag: '"new"' } } : undefined);
    expect(new Set([...first, ...swapped, ...(await namesOf('/a', '/b'))]).size).to.equal(6);
  });

  it('has no identity if a part has none', async () => {
    await using joined = concat([await open(server.url()), fromBytes(content(0, 1))]);
    expect(joined.etag).to.equal(undefined);
    expect(await identify(joined, { key: 'k' })).to.include({ doubt: 'no-validator' });
  });

  it('notices a changed part', async () => {
    await using joined = await join('/a', '/b');
    server.replace();
    await expectError(bytesAt(joined, MiB + FAR, 1), ContentHasChangedError);
  });

  it('needs the size of each part but the last', async () => {
    const lazy = await open(server.url('/a?size=10'), { lazy: true });
    const head = fromBytes(new Uint8Array(5));
    expect(() => concat([lazy, head])).to.throw(NoContentLengthError, /part 0/);
    await using joined = concat([head, lazy]);
    expect(await collect(joined.range(0))).to.have.length(15);
    expect(joined.size).to.equal(15);
  });

  it('closes every part, even after one fails to close', async () => {
    const parts = [fromBytes(content(0, 1)), fromBytes(content(0, 1))];
    parts[0].close = () => Promise.reject(new Error('Stuck.'));
    await expectError(concat(parts).close(), Error, /Stuck/);
    await expectError(bytesAt(parts[1], 0, 1), ClosedError);
  });
});
