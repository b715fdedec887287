import { once } from 'node:events';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { openUnzipper } from '@core/adapters/unzipper';
import { toUnzipitReader } from '@core/adapters/unzipit';
import { openYauzl } from '@core/adapters/yauzl';
import { toZipJsReader } from '@core/adapters/zip-js';
import {
  ClosedError,
  ContentHasChangedError,
  HttpStatusError,
  NetworkError,
  NoContentLengthError,
  type Source,
  UnexpectedEofError,
} from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, rejection } from '@core/testing';
import { ZipReader } from '@zip.js/zip.js';
import { expect } from 'chai';
import { unzip } from 'unzipit';
import yazl from 'yazl';
import { KIB, MIB, steady, useRemote } from './support.js';

const LARGE = content(0, 12 * MIB);
const small = (index: number) => content(index * KIB, (index + 1) * KIB, 1);
const SMALL_NAMES = Array.from({ length: 2000 }, (_, index) => `small/${index}.bin`);
const NAMES = ['stored.bin', 'deflated.bin', 'empty', ...SMALL_NAMES];
const TAIL = { tail: 128 * KIB };

function zipOf(files: [string, Uint8Array, object?][], ending = {}): Promise<Uint8Array> {
  const zip = new yazl.ZipFile();
  for (const [name, bytes, options] of files) zip.addBuffer(Buffer.from(bytes), name, options);
  zip.end(ending);
  return collect(zip.outputStream);
}

/** Each parser's own way to list a zip, as a map from a name to a way of streaming the entry. */
type Listing = Map<string, () => Promise<AsyncIterable<Uint8Array>>>;

const parsers: Record<string, (source: Source) => Promise<Listing>> = {
  async yauzl(source) {
    const zip = await openYauzl(source);
    const listing: Listing = new Map();
    for await (const entry of zip.eachEntry()) {
      listing.set(entry.fileName, () => zip.openReadStreamPromise(entry));
    }
    return listing;
  },
  async 'zip.js'(source) {
    const entries = await new ZipReader(toZipJsReader(source)).getEntries();
    const stream = async (entry) => {
      const { readable, writable } = new TransformStream();
      // The failure is also the stream's, which is where the tests look for it.
      entry.getData(writable).catch((error) => writable.abort(error).catch(() => {}));
      return readable;
    };
    return new Map(entries.map((entry) => [entry.filename, () => stream(entry)]));
  },
  async unzipit(source) {
    const { entries } = await unzip(toUnzipitReader(source));
    return new Map(Object.values(entries).map((entry) => [entry.name, () => entry.stream()]));
  },
  async unzipper(source) {
    const { files } = await openUnzipper(source);
    return new Map(files.map((file) => [file.path, async () => file.stream()]));
  },
};

/** Requests, opening included for `list`; `adjacent` is 200 small entries in turn. */
const COSTS = {
  yauzl: { list: 2, small: 1, adjacent: 6 },
  'zip.js': { list: 3, small: 1, adjacent: 6 },
  unzipit: { list: 2, small: 1, adjacent: 6 },
  unzipper: { list: 2, small: 1, adjacent: 6 },
};

const streamOf = (listing: Listing, name: string) => listing.get(name)!();
const read = async (listing: Listing, name: string) => collect(await streamOf(listing, name));

describe('zip adapters', () => {
  const remote = useRemote();
  let archive: Uint8Array;
  /** The first deflate block of `deflated.bin` is of a type that does not exist. */
  let corrupt: Uint8Array;

  before(async () => {
    archive = await zipOf([
      ['stored.bin', LARGE, { compress: false }],
      ['deflated.bin', LARGE, { compressionLevel: 1 }],
      ['empty', new Uint8Array(0), { compress: false }],
      ...SMALL_NAMES.map((name, index): [string, Uint8Array] => [name, small(index)]),
    ]);
    corrupt = archive.slice();
    corrupt[Buffer.from(archive).indexOf('deflated.bin') + 'deflated.bin'.length] = 0xff;
  });

  for (const [parser, list] of Object.entries(parsers)) {
    describe(parser, () => {
      const costs = COSTS[parser];

      /** Lists the archive, and counts requests afresh. */
      async function listed(bytes = archive): Promise<Listing> {
        const listing = await list(steady(await remote.open(bytes, TAIL)));
        await remote.server.idle();
        remote.server.log.length = 0;
        return listing;
      }

      it('lists 2,000 entries from the directory alone', async () => {
        const listing = await list(steady(await remote.open(archive, TAIL)));
        expect([...listing.keys()]).to.deep.equal(NAMES);
        expect(remote.server.log).to.have.lengthOf.at.most(costs.list);
        expect(remote.server.bytesSent).to.be.below(256 * KIB);
      });

      for (const name of ['stored.bin', 'deflated.bin']) {
        it(`reads the data of ${name} once, in one request after its header`, async () => {
          assertBytes(await read(await listed(), name), LARGE);
          expect(remote.server.log).to.have.lengthOf.at.most(2);
          expect(remote.server.bytesSent).to.be.below(LARGE.length + 64 * KIB);
        });
      }

      it('reads a small entry, header and all, in one request', async () => {
        assertBytes(await read(await listed(), 'small/700.bin'), small(700));
        expect(remote.server.log).to.have.lengthOf(costs.small);
      });

      it(`reads 200 adjacent entries in at most ${costs.adjacent} requests`, async () => {
        const listing = await listed();
        // The reader then catches up with its read-ahead, as it does on a real link.
        remote.server.faults = { delay: 20 };
        for (let index = 500; index < 700; index++) {
          assertBytes(await read(listing, `small/${index}.bin`), small(index));
        }
        expect(remote.server.log).to.have.lengthOf.at.most(costs.adjacent);
      });

      it('reads an empty entry', async () => {
        expect(await read(await listed(), 'empty')).to.have.lengthOf(0);
      });

      it('reads a Zip64 archive that arrives a few bytes at a time', async () => {
        const bytes = await zipOf([['a', small(1)]], { forceZip64Format: true });
        remote.server.faults = { trickle: { bytes: 30, ms: 1 } };
        const listing = await list(await remote.open(bytes, { size: bytes.length }));
        assertBytes(await read(listing, 'a'), small(1));
      });

      it('lists an archive with no entries', async () => {
        expect((await listed(await zipOf([]))).size).to.equal(0);
      });

      it('rejects with our error when the directory cannot be read', async () => {
        const source = await remote.open(archive, { tail: 70 * KIB });
        remote.server.faults = { status: 403 };
        expect(await rejection(list(source))).to.be.instanceOf(HttpStatusError);
      });

      it('rejects with our error when the tail cannot be read', async () => {
        const source = await remote.open(archive);
        await source.close();
        expect(await rejection(list(source))).to.be.instanceOf(ClosedError);
      });

      it('rejects with our error when the file was replaced after listing', async () => {
        const listing = await listed();
        remote.server.replace();
        const error = await rejection(read(listing, 'small/9.bin'));
        expect(error).to.be.instanceOf(ContentHasChangedError);
      });

      for (const name of ['stored.bin', 'deflated.bin']) {
        it(`rejects with our error when ${name} is cut half-way`, async () => {
          const listing = await listed();
          remote.server.faults = { cut: { after: 768 * KIB, by: 'reset' } };
          expect(await rejection(read(listing, name))).to.be.instanceOf(NetworkError);
        });

        it(`frees the request when the reader of ${name} leaves early`, async () => {
          const listing = await listed();
          remote.server.faults = { cut: { after: 768 * KIB, by: 'stall' } };
          for await (const chunk of await streamOf(listing, name)) {
            assertBytes(chunk, LARGE.subarray(0, chunk.length));
            break;
          }
          await remote.server.idle();
        });
      }

      it('frees the request when the data is corrupt', async () => {
        const listing = await listed(corrupt);
        remote.server.faults = { cut: { after: 768 * KIB, by: 'stall' } };
        await rejection(read(listing, 'deflated.bin'));
        await remote.server.idle();
      });

      it("passes on the parser's error for what is not a zip", async () => {
        const error = await rejection(list(await remote.open(content(0, MIB))));
        expect(error.message).to.match(/not a zip|could not find|not found|FILE_ENDED/i);
      });

      it('rejects an empty file', async () => {
        const error = await rejection(list(await remote.open(new Uint8Array(0))));
        expect(error.message).to.match(/not a zip|could not find|not recognized|FILE_ENDED/i);
      });

      it('refuses a source of unknown size', async () => {
        remote.server.faults = { ignoreRange: true, chunked: true };
        const source = await remote.open(small(0));
        expect(await rejection(list(source))).to.be.instanceOf(NoContentLengthError);
      });
    });
  }

  describe('what only one parser does', () => {
    it('leaves the source open when yauzl closes itself', async () => {
      const source = await remote.open(archive, TAIL);
      const zip = await openYauzl(source, { autoClose: true });
      const closed = once(zip, 'close');
      for await (const _ of zip.eachEntry());
      await closed;
      assertBytes(await bytesAt(source, MIB, 8), archive.subarray(MIB, MIB + 8));
    });

    for (const parser of ['yauzl', 'unzipper']) {
      for (const name of ['stored.bin', 'deflated.bin']) {
        it(`survives a close while ${parser} pipes ${name}, which does not end as if whole`, async () => {
          const source = await remote.open(archive, TAIL);
          const listing = await parsers[parser](source);
          remote.server.faults = { cut: { after: 768 * KIB, by: 'stall' } };
          const stream = (await streamOf(listing, name)) as Readable;
          const closed = new Promise((resolve) => stream.on('close', resolve));
          const sink = stream.pipe(new PassThrough());
          await once(sink, 'data');
          await source.close();
          await closed;
          expect(sink.writableEnded).to.equal(false);
          await remote.server.idle();
        });
      }

      it(`frees the request of ${parser} for a caller who only listens for errors`, async () => {
        const listing = await parsers[parser](await remote.open(corrupt, TAIL));
        remote.server.faults = { cut: { after: 768 * KIB, by: 'stall' } };
        const stream = (await streamOf(listing, 'deflated.bin')) as NodeJS.ReadableStream;
        const [error] = await once(stream.resume(), 'error');
        expect(error.code).to.equal('Z_DATA_ERROR');
        await remote.server.idle();
      });
    }

    it('lets the user change a buffer that unzipit hands over', async () => {
      const bytes = await zipOf([['a', small(1), { compress: false }]]);
      const { entries } = await unzip(toUnzipitReader(await remote.open(bytes)));
      new Uint8Array(await entries.a.arrayBuffer()).fill(0);
      assertBytes(new Uint8Array(await entries.a.arrayBuffer()), small(1));
    });

    it('frees the stream in which unzipper looks for a CRX header', async () => {
      remote.server.faults = { cut: { after: 768 * KIB, by: 'stall' } };
      const { files } = await openUnzipper(await remote.open(archive), { crx: true });
      expect(files).to.have.lengthOf(NAMES.length);
      await remote.server.idle();
    });

    it('reads a CRX with unzipper, and rejects one that ends inside its header', async () => {
      // Version 2, a key of 4 bytes and a signature of 2.
      const header = Buffer.from('Cr24\x02\0\0\0\x04\0\0\0\x02\0\0\0key.s.');
      const bytes = Buffer.concat([header, await zipOf([['a', small(1)]])]);
      const openCrx = async (length: number) =>
        openUnzipper(await remote.open(bytes.subarray(0, length)), { crx: true });
      assertBytes(await (await openCrx(bytes.length)).files[0].buffer(), small(1));
      for (const length of [0, 3, 10, 20]) {
        expect(await rejection(openCrx(length))).to.be.instanceOf(UnexpectedEofError);
      }
    });

    it('finds the directory behind a long comment with the tailSize of unzipper', async () => {
      const bytes = await zipOf([['a', small(1)]], { comment: 'c'.repeat(500) });
      const { files } = await openUnzipper(await remote.open(bytes), { tailSize: 64 * KIB });
      assertBytes(await files[0].buffer(), small(1));
    });

    it('extracts with unzipper, and rejects with our error when that fails', async () => {
      const path = await mkdtemp(join(tmpdir(), 'readseeker-'));
      try {
        const source = await remote.open(await zipOf([['in/a', small(1)]]));
        const directory = await openUnzipper(source);
        await directory.extract({ path });
        assertBytes(await readFile(join(path, 'in/a')), small(1));
        await source.close();
        expect(await rejection(directory.extract({ path }))).to.be.instanceOf(ClosedError);
      } finally {
        await rm(path, { recursive: true, maxRetries: 3 });
      }
    });
  });
});
