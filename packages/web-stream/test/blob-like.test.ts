import { cached } from '@core/cache';
import {
  ClosedError,
  ContentHasChangedError,
  fromBytes,
  NoContentLengthError,
  open,
} from '@core/readseeker';
import { assertBytes, assertContent, collect, content, rejection, useServer } from '@core/testing';
import { fromBlob, toBlobLike } from '@core/web-stream';
import {
  BlobReader,
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  ZipWriter,
} from '@zip.js/zip.js';
import { expect } from 'chai';
import fc from 'fast-check';
import { fileTypeFromBlob } from 'file-type';
import { FileSource, PMTiles } from 'pmtiles';

// The `await` makes mocha import this file. As CommonJS, music-metadata cannot look up media types.
const { parseBlob } = await import('music-metadata');

const MiB = 1024 * 1024;

/** 8-bit mono at 8,000 Hz, with its title behind the samples. */
function waveOf(samples: Uint8Array): Buffer {
  const chunk = (id: string, ...parts) => {
    const bytes = Buffer.concat([`${id}size`, ...parts].map((part) => Buffer.from(part)));
    bytes.writeUInt32LE(bytes.length - 8, 4);
    return bytes;
  };
  const format = chunk('fmt ', Buffer.from('01000100401f0000401f000001000800', 'hex'));
  const tags = chunk('LIST', 'INFO', chunk('INAM', 'Noise\0'));
  return chunk('RIFF', 'WAVE', format, chunk('data', samples), tags);
}

/** PMTiles version 3, whose one tile of 100 bytes lies 2 MiB into its data. */
function tilesOf(data: Uint8Array): Buffer {
  const directory = Buffer.from([1, 0, 1, 100, 0x81, 0x80, 0x80, 0x01]);
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  header.writeUInt32LE(header.length, 8);
  header.writeUInt32LE(directory.length, 16);
  header.writeUInt32LE(header.length + directory.length, 56);
  header.set([1, 1, 1, 2], 96);
  return Buffer.concat([header, directory, data]);
}

describe('toBlobLike', () => {
  let server;
  useServer((started) => (server = started));

  it('slices as a real Blob does, at any depth', async () => {
    const bytes = content(0, 40);
    const index = fc.option(fc.integer({ min: -50, max: 50 }), { nil: undefined });
    const type = fc.constantFrom(undefined, 'Text/Plain', 'tëxt');
    const property = fc.asyncProperty(
      fc.array(fc.tuple(index, index, type), { maxLength: 3 }),
      async (slices) => {
        const [ours, real] = [toBlobLike(fromBytes(bytes)), new Blob([bytes as never])].map(
          (whole) => slices.reduce((blob, slice) => blob.slice(...slice), whole),
        );
        expect([ours.size, ours.type, await ours.text()]).to.eql([
          real.size,
          real.type,
          await real.text(),
        ]);
        const expected = new Uint8Array(await real.arrayBuffer());
        for (const read of [
          new Uint8Array(await ours.arrayBuffer()),
          await ours.bytes(),
          await collect(ours.stream()),
        ]) {
          assertBytes(read, expected);
        }
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 150 });
  });

  it('takes odd arguments of slice as the File API does', () => {
    const blob = toBlobLike(fromBytes(content(0, 10)));
    const ends = [NaN, null, Infinity, -Infinity, 1.5, 2.5, 2.6, -1.5, -0.4, '3'];
    expect(ends.map((end) => blob.slice(0, end as number).size)).to.eql([
      0, 0, 10, 0, 2, 2, 3, 8, 0, 3,
    ]);
  });

  it('sends nothing for a slice, and one request for its bytes, beyond 4 GiB too', async () => {
    await using file = await open(server.url(`/f?size=${2 ** 33}`), { size: 2 ** 33 });
    file.seek(77);
    const slice = toBlobLike(file)
      .slice(2 ** 32)
      .slice(10, -10)
      .slice(5, 9);
    const stream = toBlobLike(file).slice(0, 5).stream();
    expect(server.log).to.eql([]);
    assertBytes(await slice.bytes(), content(2 ** 32 + 15, 2 ** 32 + 19));
    expect(server.ranges).to.eql([`bytes=${2 ** 32 + 15}-${2 ** 32 + 18}`]);
    await assertContent(stream, 0, 5);
  });

  it("has the source's type, or the type and name that it is given", async () => {
    await using file = await open(server.put('/a', Buffer.from('\uFEFFżółć'), 'Text/CSV'));
    expect(toBlobLike(file)).to.include({ type: 'text/csv' }).and.not.have.property('name');
    expect(toBlobLike(file, { type: 'a/b', name: 'c' })).to.include({ type: 'a/b', name: 'c' });
    expect(await toBlobLike(file).text()).to.equal('żółć');
    assertBytes(await collect(fromBlob(toBlobLike(file)).range(3)), Buffer.from('żółć'));
  });

  it('makes native code throw, and is never taken for empty or for text', () => {
    const whole = toBlobLike(fromBytes(content(0, 10)));
    for (const body of [whole, whole.slice(1)] as never[]) {
      for (const use of [
        () => new Blob([body]),
        () => new Blob(body),
        () => new File([body], 'name'),
        () => new Response(body),
        () => new Request('http://127.0.0.1/', { method: 'PUT', body }),
        () => new FormData().append('name', body),
        () => URL.createObjectURL(body),
        () => new Uint8Array(body),
        () => Buffer.from(body),
        () => new TextEncoder().encode(body),
      ]) {
        expect(use, String(use)).to.throw(TypeError);
      }
      expect(() => structuredClone(body)).to.throw('could not be cloned');
    }
  });

  it('needs a size, and passes typed errors on', async () => {
    await using file = await open(server.url(), { lazy: true });
    expect(() => toBlobLike(file)).to.throw(NoContentLengthError);
    await collect(file.range(0, 1));
    const blob = toBlobLike(file);
    server.replace();
    expect(await rejection(blob.text())).to.be.instanceOf(ContentHasChangedError);
    await file.close();
    expect(await rejection(collect(blob.stream()))).to.be.instanceOf(ClosedError);
  });

  describe('given to', () => {
    const filler = content(0, 4 * MiB);
    let file;
    const remote = async (bytes: Uint8Array) => {
      const link = { roundTripMs: 10, bytesPerSecond: 1e6 };
      file = cached(await open(server.put('/file', bytes)), { link });
      return toBlobLike(file, { name: 'file' }) as File;
    };
    afterEach(async () => {
      await file.close();
      expect(server.bytesSent).to.be.below(MiB);
    });

    it("zip.js's BlobReader, it gives one entry", async () => {
      const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false });
      await writer.add('filler', new Uint8ArrayReader(filler), { level: 0 });
      await writer.add('wanted', new Uint8ArrayReader(content(7, 100_000)));
      const zip = new ZipReader(new BlobReader(await remote(await writer.close())), {
        useWebWorkers: false,
      });
      const [, entry] = (await zip.getEntries()) as { getData }[];
      assertBytes(await entry.getData(new Uint8ArrayWriter()), content(7, 100_000));
    });

    it('file-type, it gives the type', async () => {
      expect(await fileTypeFromBlob(await remote(waveOf(filler)))).to.include({ ext: 'wav' });
    });

    it('music-metadata, it gives the tags behind the samples', async () => {
      expect((await parseBlob(await remote(waveOf(filler)))).common.title).to.equal('Noise');
    });

    it('PMTiles, it gives a tile', async () => {
      const tile = await new PMTiles(new FileSource(await remote(tilesOf(filler)))).getZxy(0, 0, 0);
      assertBytes(new Uint8Array(tile!.data), content(2 * MiB, 2 * MiB + 100));
    });
  });
});
