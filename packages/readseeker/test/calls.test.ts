// Calls as JavaScript users make them.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as turn } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import {
  ContentHasChangedError,
  defaultFetch,
  fromBytes,
  HttpStatusError,
  InvalidRangeError,
  NetworkError,
  open,
  ReadSeeker,
  ReadSeekerError,
  readBytes,
  SeekCurrent,
  section,
} from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, expectNext, FAR, GiB, MiB, QUICK } from './helpers.js';

describe('buffers and offsets', () => {
  let reader;
  beforeEach(() => (reader = new ReadSeeker(fromBytes(content(0, 2000)))));

  const buffers = {
    'a Uint32Array': () => new Uint32Array(4),
    'a view at an offset': () => new Float64Array(new ArrayBuffer(64), 8, 2),
    'a DataView': () => new DataView(new ArrayBuffer(64), 3, 16),
    'an ArrayBuffer': () => new ArrayBuffer(16),
    'a SharedArrayBuffer': () => new SharedArrayBuffer(16),
    'an ArrayBuffer of another realm': () => runInNewContext('new ArrayBuffer(16)'),
  };
  const bytesOf = (value) => new Uint8Array(value.buffer ?? value, value.byteOffset, 16);
  for (const [name, make] of Object.entries(buffers)) {
    it(`takes ${name} as bytes`, async () => {
      const [at, read, full] = [make(), make(), make()];
      expect(await reader.readAt(at, 1000)).to.equal(16);
      expect(await reader.read(read)).to.equal(16);
      await reader.readFull(full);
      assertBytes(bytesOf(at), content(1000, 1016));
      assertBytes(Buffer.concat([bytesOf(read), bytesOf(full)]), content(0, 32));
      assertBytes(await readBytes(fromBytes(at), 0), content(1000, 1016));
    });
  }

  for (const value of [[0, 0], 'text', 16, null, undefined, { length: 4 }]) {
    it(`refuses ${inspect(value)} by the argument's name`, async () => {
      for (const call of [reader.readAt(value, 0), reader.read(value), reader.readFull(value)]) {
        await expectError(call, TypeError, /`buffer`/);
      }
      expect(() => fromBytes(value as never)).to.throw(TypeError, /`bytes`/);
    });
  }

  for (const habit of [[0, 4, 1000], [0], [null, 4, 1000], [{ position: 1000 }], [{ offset: 2 }]]) {
    it(`refuses the arguments of fs.read, ${inspect(habit)}`, async () => {
      for (const method of ['read', 'readFull']) {
        await expectError(reader[method](new Uint8Array(4), ...habit), TypeError, /readAt/);
      }
      expect(reader.position).to.equal(0);
    });
  }

  it('refuses them in readAt too', async () => {
    await expectError(reader.readAt(new Uint8Array(4), 0, 4, 1000), TypeError, /`options`/);
  });

  it('takes bigint offsets, up to the largest safe integer', async () => {
    const buffer = new Uint8Array(4);
    await reader.readAt(buffer, 1000n);
    assertBytes(buffer, content(1000, 1004));
    assertBytes(await collect(reader.range(5n, 9n)), content(5, 9));
    assertBytes(await readBytes(section(reader, 10n, 20n), 1n, 3n), content(11, 13));
    expect(reader.seek(7n)).to.equal(7);
    expect(reader.seek(-2n, SeekCurrent)).to.equal(5);
    expect(() => reader.seek(2n ** 53n)).to.throw(InvalidRangeError);
  });

  it('names a whence that is none', () => {
    expect(() => reader.seek(0, 'end')).to.throw(InvalidRangeError, /`whence`.*not end/);
  });

  it('counts a relative seek from where the reads before it end', async () => {
    const [first, second, third] = [0, 1, 2].map(() => new Uint8Array(100));
    const reads = [reader.readFull(first)];
    reader.seek(0, SeekCurrent);
    reader.seek(50, SeekCurrent);
    reads.push(reader.readFull(second));
    reader.seek(0, SeekCurrent);
    await Promise.all(reads);
    await reader.readFull(third);
    assertBytes(Buffer.concat([second, third]), content(150, 350));
    expect(reader.position).to.equal(350);
  });
});

describe('a seek back over a read that is under way', () => {
  it('is allowed, though the position is not yet that far', async () => {
    const reader = new ReadSeeker(fromBytes(content(0, 100)));
    const pending = reader.readFull(new Uint8Array(9));
    reader.seek(-4, SeekCurrent);
    await pending;
    expect(reader.position).to.equal(5);
    await expectNext(reader, 10);
  });
});

describe('readBytes', () => {
  let server;
  useServer((started) => (server = started));

  it('asks for just its bytes, clamped, and gives a buffer of exactly that length', async () => {
    await using reader = await open(server.url(), { size: MiB });
    const bytes = await readBytes(reader, MiB - 10, MiB + 99);
    assertBytes(new Uint8Array(bytes.buffer), content(MiB - 10, MiB));
    expect(await readBytes(reader, MiB)).to.have.length(0);
    await expectError(readBytes(reader, MiB + 1), InvalidRangeError);
    expect(server.ranges).to.eql([`bytes=${MiB - 10}-${MiB - 1}`]);
  });

  it('reads a file of unstated length', async () => {
    server.faults = { ignoreRange: true, chunked: true };
    await using reader = await open(server.url());
    assertBytes(new Uint8Array((await readBytes(reader, 5, 2 ** 50)).buffer), content(5, MiB));
  });

  it('refuses more than a buffer can hold, before any request', async () => {
    await using reader = await open(server.url(), { size: GiB * MiB });
    await expectError(readBytes(reader, 0), InvalidRangeError, /`range`/);
    expect(server.log).to.eql([]);
  });

  it('rejects with the reason of an abort', async () => {
    const signal = AbortSignal.abort('mine');
    expect(await rejection(readBytes(fromBytes(content(0, 9)), 0, 9, { signal }))).to.equal('mine');
  });
});

describe("the caller's own code", () => {
  let server;
  useServer((started) => (server = started));
  const never = () => new Promise<never>(() => {});

  it('is shown the size, the position and a safe URL, and no secret', async () => {
    const url = server.url('/f?sig=hunter2').replace('//', '//me:hunter2@');
    await using reader = await open(url, { headers: { authorization: 'hunter2' } });
    await expectNext(reader, 7);
    const shown = { url: server.url('/f'), size: MiB, position: 7 };
    expect(JSON.parse(JSON.stringify(reader))).to.eql(shown);
    expect(inspect(reader)).to.include(server.url('/f'));
    const deep = { depth: null, showHidden: true, getters: true, customInspect: false };
    expect(inspect(reader, deep)).to.not.include('hunter2');
  });

  it('may observe with an async function that rejects', async () => {
    const unhandled: unknown[] = [];
    const record = (reason) => unhandled.push(reason);
    process.prependListener('unhandledRejection', record);
    const onEvent = (() => Promise.reject(new Error('a bug'))) as () => void;
    await (await open(server.url(), { onEvent })).close();
    await turn();
    process.off('unhandledRejection', record);
    expect(unhandled).to.eql([]);
  });

  it('blocks no later read with a URL function that hangs once', async () => {
    let calls = 0;
    const sign = () => (++calls === 1 ? never() : server.url());
    await using reader = await open(sign, { size: MiB, idleTimeout: Infinity });
    await rejection(reader.readAt(new Uint8Array(1), 0, { signal: AbortSignal.timeout(5) }));
    await expectAt(reader, FAR, 10);
  });

  it('has a function that hangs called again, and named if it always does', async () => {
    let calls = 0;
    const options = { ...QUICK, size: MiB, idleTimeout: 500 };
    await using reader = await open(() => (++calls === 1 ? never() : server.url()), options);
    await expectAt(reader, FAR, 10);
    const brief = { retries: 0, idleTimeout: 5 };
    await expectError(open(never, brief), NetworkError, /`url` function/);
    await expectError(open(server.url(), { ...brief, headers: never }), NetworkError, /`headers`/);
  });

  const ownErrors = {
    'a bug': new TypeError('client.send is not a function'),
    "an SDK's error": Object.assign(new Error('No such key.'), { name: 'NoSuchKey' }),
    'a missing token file': Object.assign(new Error('no such file'), { code: 'ENOENT' }),
  };
  for (const [name, error] of Object.entries(ownErrors)) {
    it(`gets ${name} back from its fetch untouched, and at once`, async () => {
      for (const tail of [0, 10]) {
        let calls = 0;
        const fetch = () => {
          calls++;
          throw error;
        };
        expect(await rejection(open(server.url(), { fetch, tail }))).to.equal(error);
        expect(calls).to.equal(1);
      }
    });
  }

  it('has the network failures of its fetch retried', async () => {
    const failures = [
      Object.assign(new Error('read ECONNRESET'), { code: 'ECONNRESET' }),
      new TypeError('Failed to fetch'),
      new DOMException('too slow', 'TimeoutError'),
      new HttpStatusError('slow down', 503),
    ];
    const fetch = (url, init) =>
      failures.length > 0 ? Promise.reject(failures.pop()) : defaultFetch(url, init);
    await using reader = await open(server.url(), { ...QUICK, fetch });
    expect(reader.requests).to.equal(5);
  });

  it('recognises the errors of a second copy of the core, and only by their own class', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'second-core-'));
    try {
      cpSync(join(import.meta.dirname, '../dist'), folder, { recursive: true });
      writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
      const other = await import(pathToFileURL(join(folder, 'pure.js')).href);
      const error = new other.NetworkError('cut');
      expect(other.NetworkError).to.not.equal(NetworkError);
      expect(error).to.be.instanceOf(NetworkError).and.instanceOf(ReadSeekerError);
      expect(error).to.not.be.instanceOf(ContentHasChangedError);

      class Mine extends NetworkError {}
      expect(new Mine()).to.be.instanceOf(Mine).and.instanceOf(other.NetworkError);
      expect(error).to.not.be.instanceOf(Mine);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('may pass null for a validator, but not for the size', async () => {
    await using reader = await open(server.url(), { etag: null, lastModified: null } as never);
    expect(reader).to.include({ size: MiB, etag: '"v0"' });
    await expectError(open(server.url(), { size: null } as never), TypeError, /`size`/);
  });

  it('may open lazily, so that a read asks for just its own bytes', async () => {
    await using reader = await open(server.url(), { lazy: true });
    expect(reader).to.include({ requests: 0, size: undefined });
    await expectAt(reader, FAR, 10);
    expect(reader).to.include({ size: MiB, etag: '"v0"' });
    expect(server.ranges).to.eql(['bytes=500000-500009']);
    server.replace();
    await expectError(bytesAt(reader, 0, 1), ContentHasChangedError);
  });

  it('is told of a lazy read beyond the end', async () => {
    await using reader = await open(server.url(), { lazy: true });
    await expectError(bytesAt(reader, MiB + 1, 1), InvalidRangeError);
  });
});
