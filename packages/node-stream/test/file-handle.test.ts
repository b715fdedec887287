import { once } from 'node:events';
import fs from 'node:fs';
import { cached } from '@core/cache';
import { fromFile, toFileHandle } from '@core/node-stream';
import {
  ClosedError,
  ContentHasChangedError,
  fromBytes,
  NoContentLengthError,
  open,
} from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  collect,
  content,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { turnsDuring, useLocalFile } from './local-file.js';

const SIZE = 300_000;
const BYTES = Buffer.from(content(0, SIZE));

const codeOf = async (promise: Promise<unknown>) =>
  ((await rejection(promise)) as { code?: string }).code;

describe('toFileHandle', () => {
  const local = useLocalFile(BYTES);
  let server;
  useServer((started) => (server = started), { size: SIZE });

  const openers = {
    'a real FileHandle': () => fs.promises.open(local.path),
    'a remote file': async () => toFileHandle(await open(server.url())),
    'a cache over a file of unstated size': async () => {
      const source = cached(await open(server.url(), { lazy: true }));
      await bytesAt(source, 0, 1);
      return toFileHandle(source);
    },
  };
  for (const [name, opener] of Object.entries(openers)) {
    describe(`one suite, on ${name}`, () => {
      let file;
      beforeEach(async () => (file = await opener()));
      afterEach(() => file.close());

      it('reads at a position by each overload, and leaves its own position alone', async () => {
        const parameters = { offset: 2, length: 5, position: 100_000 };
        for (const read of [
          (buffer) => file.read(buffer, 2, 5, 100_000),
          (buffer) => file.read(buffer, parameters),
          (buffer) => file.read({ buffer, ...parameters }),
        ]) {
          const bytes = new Uint8Array(12);
          for (const view of [
            bytes.subarray(2),
            new Uint16Array(bytes.buffer, 2),
            new DataView(bytes.buffer, 2),
          ]) {
            bytes.fill(0);
            expect({ ...(await read(view)) }).to.include({ bytesRead: 5, buffer: view });
            expect([...bytes]).to.eql([0, 0, 0, 0, ...content(100_000, 100_005), 0, 0, 0]);
          }
        }
        assertBytes((await file.read()).buffer, content(0, 16_384));
      });

      it('reads on from its own position when it is given none', async () => {
        let position = 0;
        for (const read of [
          (buffer) => file.read(buffer),
          (buffer) => file.read(buffer, null, null, null),
          (buffer) => file.read(buffer, 0, buffer.length, -1),
          (buffer) => file.read(buffer, { position: null }),
          (buffer) => file.read({ buffer }),
          (buffer) => file.readv([buffer.subarray(0, 7), buffer.subarray(7)]),
        ]) {
          const buffer = Buffer.alloc(45_000);
          expect((await read(buffer)).bytesRead).to.equal(buffer.length);
          assertBytes(buffer, content(position, (position += buffer.length)));
        }
        assertBytes(await file.readFile(), content(position, SIZE));
        expect((await file.read()).bytesRead).to.equal(0);
        expect(await file.readFile('utf8')).to.equal('');
      });

      it('is short at the end, and gives nothing beyond it', async () => {
        const counts = [SIZE - 3, SIZE, SIZE + 1, 2 ** 40].map(
          async (position) => (await file.read({ position })).bytesRead,
        );
        expect(await Promise.all(counts)).to.eql([3, 0, 0, 0]);
        const buffers = [Buffer.alloc(2), Buffer.alloc(3, 9)];
        expect((await file.readv(buffers, SIZE - 3)).bytesRead).to.equal(3);
        expect(Array.from(Buffer.concat(buffers))).to.eql([...content(SIZE - 3, SIZE), 9, 9]);
        expect((await file.read(Buffer.alloc(0))).bytesRead).to.equal(0);
        expect(await collect(file.createReadStream({ start: SIZE + 1 }))).to.have.length(0);
      });

      it('refuses bad arguments with the same codes', async () => {
        const buffer = Buffer.alloc(8);
        for (const args of [
          [buffer, -1],
          [buffer, 0, 9],
          [buffer, 4, 5],
          [buffer, 0, -1],
          [buffer, 0.5],
          [buffer, 9],
        ]) {
          expect(await codeOf(file.read(...args))).to.equal('ERR_OUT_OF_RANGE');
        }
        for (const args of [['text'], [{ buffer: 'text' }], [buffer, '1']]) {
          expect(await codeOf(file.read(...args))).to.equal('ERR_INVALID_ARG_TYPE');
        }
        expect(await codeOf(file.read(Buffer.alloc(0), 0, 1))).to.equal('ERR_INVALID_ARG_VALUE');
      });

      it('reads the whole file in an encoding, unless it is aborted', async () => {
        expect((await rejection(file.readFile({ signal: AbortSignal.abort() }))).name).to.equal(
          'AbortError',
        );
        expect(await codeOf(file.readFile('utf9'))).to.equal('ERR_INVALID_ARG_VALUE');
        expect((await file.readFile({ encoding: 'hex' })) === BYTES.toString('hex')).to.equal(true);
      });

      it('is a regular file to stat, with the members of Stats', async () => {
        for (const bigint of [false, true]) {
          const [stats, real] = [await file.stat({ bigint }), fs.statSync(local.path, { bigint })];
          expect([stats.size, stats.isFile(), stats.isDirectory()]).to.eql([
            real.size,
            true,
            false,
          ]);
          for (const key of Object.keys(real))
            expect(typeof stats[key], key).to.equal(typeof real[key]);
          expect(stats.mtime.getTime()).to.be.closeTo(Number(stats.mtimeMs), 1).and.above(0);
        }
      });

      it('streams to an inclusive end, from its position by default, and is closed by the stream', async () => {
        const autoClose = false;
        await assertContent(
          file
            .createReadStream({ start: 5, end: 5, autoClose })
            .iterator({ destroyOnReturn: false }),
          5,
          6,
        );
        await file.read(Buffer.alloc(10));
        await assertContent(
          file.createReadStream({ end: 19, autoClose }).iterator({ destroyOnReturn: false }),
          10,
          30,
        );
        const stream = file.createReadStream();
        await Promise.all([assertContent(stream, 30, SIZE), once(stream, 'close')]);
        expect(file.fd).to.equal(-1);
      });

      it('gives lines', async () => {
        const lines: string[] = [];
        for await (const line of file.readLines({ encoding: 'latin1', start: 0, end: 4999 }))
          lines.push(line);
        expect(lines).to.eql(BYTES.toString('latin1', 0, 5000).split(/\r\n|\r|\n/));
      });

      it('gives a web stream', async () => {
        await assertContent(file.readableWebStream({ type: 'bytes' }), 0, SIZE);
      });

      it('cannot be written to', async () => {
        const data = Buffer.from('x');
        for (const [method, argument] of Object.entries({
          write: data,
          writev: [data],
          writeFile: 'x',
          appendFile: 'x',
        })) {
          expect(await codeOf(file[method](argument))).to.equal('EBADF');
        }
        expect(await codeOf(file.truncate(0))).to.equal('EINVAL');
        expect(await codeOf(once(file.createWriteStream().end(data), 'finish'))).to.equal('EBADF');
      });

      it('finishes the reads made before close, and refuses later calls', async () => {
        let events = 0;
        const read = file.on('close', () => events++).read({ position: 200_000 });
        await Promise.all([file.close(), file[Symbol.asyncDispose]()]);
        assertBytes((await read).buffer, content(200_000, 216_384));
        for (const method of ['read', 'readFile', 'stat', 'sync']) {
          expect(await codeOf(file[method]())).to.equal('EBADF');
        }
        expect([file.fd, events]).to.eql([-1, 1]);
      });

      it('lets the event loop turn for each read', async () => {
        const turns = await turnsDuring(async () => {
          for (let count = 0; count < 20; count++) await file.read(Buffer.alloc(1), 0, 1, 0);
        });
        expect(turns).to.be.at.least(10);
      });
    });
  }

  it('reads on in a few requests, and in the order of its calls', async () => {
    await using file = toFileHandle(await open(server.url()));
    const reads = await Promise.all(
      Array.from({ length: 100 }, () => file.read(Buffer.alloc(3000))),
    );
    assertBytes(Buffer.concat(reads.map(({ buffer }) => buffer)), BYTES);
    expect(server.log.length).to.be.at.most(3);
  });

  it('takes a bigint position, and refuses one that is not a place', async () => {
    await using file = toFileHandle(await open(server.url(`/f?size=${2 ** 33}`)));
    const { buffer } = await file.read(Buffer.alloc(4), 0, 4, (2n ** 32n) as never);
    assertBytes(buffer, content(2 ** 32, 2 ** 32 + 4));
    for (const position of [-2, 0.5])
      expect(await codeOf(file.read({ position }))).to.equal('ERR_OUT_OF_RANGE');
  });

  // A real handle refuses these too, and on Node 20 then cannot be closed.
  it('refuses a bad range of a stream at once, as fs does', () => {
    const file = toFileHandle(fromBytes(BYTES));
    for (const range of [{ start: -1 }, { end: 0.5 }, { start: 5, end: 4 }]) {
      for (const make of [
        () => file.createReadStream(range),
        () => fs.createReadStream(local.path, range),
      ]) {
        expect(make).to.throw().with.property('code', 'ERR_OUT_OF_RANGE');
      }
    }
  });

  it('passes typed errors on, and closes its source', async () => {
    const source = await open(server.url());
    const file = toFileHandle(source);
    server.replace();
    expect(await rejection(file.read({ position: 200_000 }))).to.be.instanceOf(
      ContentHasChangedError,
    );
    await file.close();
    expect(await rejection(bytesAt(source, 0, 1))).to.be.instanceOf(ClosedError);
  });

  it('reads a file of unknown size to its end, and only stat needs the size', async () => {
    server.faults = { ignoreRange: true, chunked: true };
    await using file = toFileHandle(await open(server.url()));
    expect(await rejection(file.stat())).to.be.instanceOf(NoContentLengthError);
    assertBytes(await file.readFile(), BYTES);
  });

  it('is refused by the functions of fs, and taken by fromFile', async () => {
    const file = toFileHandle(fromBytes(BYTES));
    expect(await rejection(fs.promises.readFile(file))).to.be.instanceOf(TypeError);
    expect(() => fs.readSync(file.fd, Buffer.alloc(1))).to.throw('EBADF');
    await assertContent((await fromFile(file)).range(0), 0, SIZE);
  });
});
