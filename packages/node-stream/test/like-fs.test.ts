// Each body runs on a stream of `fs` too, which shows that it asks only for what `fs` does.
import { getEventListeners, once } from 'node:events';
import fs from 'node:fs';
import { PassThrough, type Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as turn } from 'node:timers/promises';
import { cached } from '@core/cache';
import { createReadStream, RangeSlicer, toFileHandle, toNodeReadable } from '@core/node-stream';
import { ClosedError, fromBytes, HttpStatusError, open, section } from '@core/readseeker';
import { assertBytes, bytesAt, collect, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { parse } from 'csv-parse';
import express from 'express';
import { turnsDuring, useLocalFile } from './local-file.js';

const TEXT = Array.from({ length: 40_000 }, (_, row) => `${row},żółć,日本語,😀\n`).join('');
const BYTES = Buffer.from(TEXT);

/** Unlike `once`, this adds no listener for errors. */
const closed = (stream) => new Promise((resolve) => stream.once('close', resolve));
const stuck = () => new Writable({ write() {} });

async function chunksOf(stream: Readable): Promise<(string | Buffer)[]> {
  const chunks: (string | Buffer)[] = [];
  await once(
    stream.on('data', (chunk) => chunks.push(chunk)),
    'end',
  );
  return chunks;
}

describe('streams beside those of fs', () => {
  const local = useLocalFile(BYTES);
  let server;
  let url;
  useServer((started) => {
    server = started;
    url = server.put('/rows.csv', BYTES);
  });

  const makers = {
    'fs.createReadStream': (options?) => fs.createReadStream(local.path, options),
    createReadStream: (options?) => createReadStream(url, options),
    toNodeReadable: (options?) => toNodeReadable(fromBytes(BYTES), options),
    toFileHandle: (options?) => toFileHandle(fromBytes(BYTES)).createReadStream(options),
  };
  for (const [name, make] of Object.entries(makers)) {
    describe(`the options of ${name}`, () => {
      it('takes an encoding by itself or in an object, and cuts no character', async () => {
        for (const options of ['utf8', 'UTF-8', { encoding: 'utf8', highWaterMark: 30_001 }]) {
          const chunks = await chunksOf(make(options));
          expect(chunks.every((chunk) => typeof chunk === 'string')).to.equal(true);
          expect(chunks.join('') === TEXT).to.equal(true);
        }
        const start = BYTES.length - 100;
        for (const encoding of ['utf8', 'hex', 'base64', 'latin1', 'utf16le'] as const) {
          const chunks = await chunksOf(make({ encoding, start, highWaterMark: 1 }));
          expect(chunks.join('')).to.equal(BYTES.toString(encoding, start));
        }
      });

      it('gives Buffers of at most 64 KiB for options that change nothing', async () => {
        const defaults = { encoding: null, flags: 'r', mode: 0o666, fd: null, autoClose: true };
        for (const options of [null, defaults, { flags: 'rs' }, { flags: fs.constants.O_RDONLY }]) {
          const stream = make(options);
          const chunks = (await chunksOf(stream)) as Buffer[];
          expect(chunks.every((one) => Buffer.isBuffer(one) && one.length <= 65_536)).to.equal(
            true,
          );
          assertBytes(Buffer.concat(chunks), BYTES);
          expect(stream).to.include({ readableHighWaterMark: 65_536, bytesRead: BYTES.length });
        }
      });

      it('makes every chunk but the last as long as highWaterMark', async () => {
        for (const highWaterMark of [10_000, 300_000, BYTES.length]) {
          const chunks = (await chunksOf(make({ highWaterMark }))) as Buffer[];
          expect(chunks).to.have.length(Math.ceil(BYTES.length / highWaterMark));
          for (const chunk of chunks.slice(0, -1)) expect(chunk.length).to.equal(highWaterMark);
          assertBytes(Buffer.concat(chunks), BYTES);
        }
      });

      it('refuses at once what makes no sense', () => {
        for (const options of ['utf9', { encoding: 'utf9' }, { highWaterMark: -1 }]) {
          expect(() => make(options))
            .to.throw(TypeError)
            .with.property('code', 'ERR_INVALID_ARG_VALUE');
        }
        expect(() => make(5))
          .to.throw(TypeError)
          .with.property('code', 'ERR_INVALID_ARG_TYPE');
      });

      it('is not destroyed at its end with autoClose: false, and is silent with emitClose: false', async () => {
        const kept = make({ autoClose: false });
        const silent = make({ emitClose: false }).on('close', () =>
          expect.fail("It emitted 'close'."),
        );
        await Promise.all([chunksOf(kept), chunksOf(silent)]);
        while (!silent.closed) await turn();
        await turn();
        expect(kept.destroyed).to.equal(false);
        await closed(kept.destroy());
      });

      it("tells of 'open' before anything reads it, and can be closed with a callback", async () => {
        const stream = make();
        expect(stream.pending).to.equal(true);
        await Promise.all([once(stream, 'open'), once(stream, 'ready')]);
        expect(stream.pending).to.equal(false);
        await new Promise((resolve) => stream.close(resolve));
        expect(stream.closed).to.equal(true);
      });

      it('lets the event loop turn for each chunk', async () => {
        let rows = 0;
        const lines = new Writable({
          write(chunk, _encoding, callback) {
            rows += String(chunk).split('\n').length - 1;
            callback();
          },
        });
        const turns = await turnsDuring(() => pipeline(make(), lines));
        expect(rows).to.equal(40_000);
        expect(turns).to.be.at.least(Math.floor(BYTES.length / 65_536));
      });

      if (name.startsWith('fs.')) return;
      it('refuses by name the options that need a disk', () => {
        const flags = ['r+', 'w', 'a+', fs.constants.O_RDWR].map((flags) => ({ flags }));
        for (const options of [{ fd: 0 }, { fs }, ...flags]) {
          expect(() => make(options)).to.throw(TypeError, `\`${Object.keys(options)[0]}\``);
        }
      });
    });
  }

  it("fails, and does not tell of 'open', for a URL that is not there", async () => {
    server.faults = { status: 404 };
    expect(await rejection(once(createReadStream(url), 'open'))).to.be.instanceOf(HttpStatusError);
  });

  it('closes the source of toNodeReadable only with autoClose: true', async () => {
    const source = fromBytes(BYTES);
    const { signal } = new AbortController();
    await chunksOf(toNodeReadable(source, { autoClose: false, signal }));
    expect(getEventListeners(signal, 'abort')).to.eql([]);
    await closed(toNodeReadable(source).resume());
    expect(await bytesAt(source, 0, 1)).to.have.length(1);
    await closed(toNodeReadable(source, { autoClose: true }).resume());
    expect(await rejection(bytesAt(source, 0, 1))).to.be.instanceOf(ClosedError);
  });

  const ofHandle = (file) => ({ stream: file.createReadStream(), close: () => file.close() });
  const ofSource = (file, view = file) => ({
    stream: toNodeReadable(view),
    close: () => file.close(),
  });
  const openers = {
    'a real FileHandle': async () => ofHandle(await fs.promises.open(local.path)),
    toFileHandle: async () => ofHandle(toFileHandle(await open(url))),
    'a remote file': async () => ofSource(await open(url)),
    'a cache': async () => ofSource(cached(await open(url))),
  };
  for (const [name, opener] of Object.entries(openers)) {
    // Mocha fails a test in which an error goes unhandled.
    describe(`closing ${name} under a stream`, () => {
      it('is no crash after three rows of a piped parser, which does not end', async () => {
        const { stream, close } = await opener();
        const parser = stream.pipe(parse());
        const rows = parser[Symbol.asyncIterator]();
        for (const id of ['0', '1', '2']) expect((await rows.next()).value[0]).to.equal(id);
        await Promise.all([closed(stream), close()]);
        expect([stream.readableEnded, parser.writableEnded]).to.eql([false, false]);
      });

      it('closes a stream that is held back', async () => {
        const { stream, close } = await opener();
        stream.pipe(stuck());
        while (stream.readableLength < stream.readableHighWaterMark) await turn();
        await Promise.all([closed(stream), close()]);
        expect(stream.readableEnded).to.equal(false);
      });

      it('is no crash when a client of Express hangs up', async () => {
        const { stream, close } = await opener();
        const app = express().get('/', (_request, response) => {
          response.on('close', close);
          stream.pipe(response).destroy();
        });
        const site = app.listen(0, '127.0.0.1');
        await once(site, 'listening');
        const { port } = site.address() as { port: number };
        await Promise.all([rejection(fetch(`http://127.0.0.1:${port}`)), closed(stream)]);
        site.close();
        expect(stream.readableEnded).to.equal(false);
      });

      it('fails a pipeline', async () => {
        const { stream, close } = await opener();
        const errors: Error[] = [];
        stream.on('error', (error) => errors.push(error)).once('data', close);
        const error = await rejection(pipeline(stream, stuck()));
        if (name === 'a real FileHandle') return;
        expect(error).to.be.instanceOf(ClosedError);
        expect(errors).to.eql([error]);
      });
    });
  }

  it('is no crash when the file is closed before the pipe, below a view, or by its signal', async () => {
    const controller = new AbortController();
    const [early, below] = [await open(url), await open(url)];
    const signalled = await open(url, { signal: controller.signal });
    await early.close();
    const streams = [early, section(below, 1), signalled].map((file) => toNodeReadable(file));
    streams[1].once('data', () => void below.close());
    streams[2].once('data', () => controller.abort());
    for (const stream of streams) stream.pipe(new PassThrough()).resume();
    await Promise.all(streams.map(closed));
    expect(streams.map(({ errored }) => errored?.name)).to.eql([
      'ClosedError',
      'ClosedError',
      'AbortError',
    ]);
  });

  it('is no crash when a slicer is destroyed under a piped slice', async () => {
    const slicer = new RangeSlicer();
    const slice = slicer.slice({ start: 0 });
    slice.pipe(stuck());
    slicer.destroy();
    await closed(slice);
    expect(slice.errored).to.be.instanceOf(ClosedError);
  });

  it('still ends a stream that had all its bytes when the file was closed', async () => {
    const file = await open(url);
    const stream = toNodeReadable(file, { end: 10 });
    stream.read(0);
    while (!stream['_readableState'].ended) await turn();
    await file.close();
    assertBytes(await collect(stream), BYTES.subarray(0, 10));
  });

  it('adds no listener that would hide any other error', async () => {
    server.faults = { status: 404 };
    const stream = createReadStream(url);
    await rejection(once(stream.resume(), 'end'));
    expect(stream.listenerCount('error')).to.equal(0);
  });
});
