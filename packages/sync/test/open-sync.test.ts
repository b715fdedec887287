import { Agent } from 'node:http';
import { openSync } from '@core/sync';
import { assertBytes, content, quirks, useServer } from '@core/testing';
import { expect } from 'chai';
import { runProgram, useThread } from './support.js';

const KiB = 1024;
const MiB = 1024 * KiB;
const HUGE = 5 * 1024 * MiB;

describe('openSync', () => {
  const run = useThread();
  let server;
  afterEach(() => run(({ kept }) => kept.file?.close()));
  useServer((started) => (server = started), { size: HUGE });

  const open = (options = {}, url = server.url()) =>
    run(
      ({ kept, openSync }, url, options) => (kept.file = openSync(url, options)).size,
      url,
      options,
    );
  const read = (offset, length) =>
    run(({ kept, read }, ...args) => read(kept.file, ...args), offset, length);
  const failure = (offset, length) =>
    run(
      ({ kept, read, failure }, ...args) => failure(() => read(kept.file, ...args)),
      offset,
      length,
    );

  it('reads anywhere, also far more than the shared buffer holds', async () => {
    expect(await open()).to.equal(HUGE);
    for (const [offset, length] of [
      [0, 10],
      [2 ** 32 - 5, 10],
      [MiB + 1, 3 * MiB + 7],
    ]) {
      assertBytes(await read(offset, length), content(offset, offset + length));
    }
    assertBytes(await read(BigInt(HUGE - 3), 10), content(HUGE - 3, HUGE));
  });

  it("sends a query's apostrophes as they were given", async () => {
    const target = "/file?name=filename*=UTF-8''a.bin";
    await open({}, server.url(target));
    expect(server.log.map(({ url }) => url)).to.eql([target]);
  });

  it('reads ahead of a run of small reads', async () => {
    await open({ link: { roundTripMs: 100, bytesPerSecond: 10 * MiB } });
    const bytes = await run(({ kept }, start) => {
      const bytes = new Uint8Array(2 * 1024 * 1024);
      for (let at = 0; at < bytes.length; at += 512)
        kept.file.readAt(bytes.subarray(at, at + 512), start + at);
      return bytes;
    }, 100 * MiB);
    assertBytes(bytes, content(100 * MiB, 102 * MiB));
    // A request for each block of the reading side would make 37.
    expect(server.log.length).to.be.below(25);
  });

  it('learns the size of any file, from any server, with or without `lazy`', async () => {
    const { echoedSize, refusesRanges } = quirks;
    const servers = [{}, { ignoreRange: true }, echoedSize(), refusesRanges()];
    for (const faults of servers) {
      server.faults = faults;
      for (const size of [0, 12 * KiB, 100 * KiB]) {
        for (const lazy of [false, true]) {
          const bytes = await run(
            ({ openSync, read }, url, lazy) => {
              const file = openSync(url, { lazy, retries: 0 });
              const bytes = read(file, 0, 200_000);
              file.close();
              return bytes;
            },
            server.url(`/f?size=${size}`),
            lazy,
          );
          assertBytes(bytes, content(0, size));
        }
      }
    }
  });

  it('retries and resumes', async () => {
    await open({ retryDelay: 1 });
    server.inject({ status: 503 }, { cut: { after: 400, by: 'reset' } });
    assertBytes(await read(MiB, 4 * KiB), content(MiB, MiB + 4 * KiB));
    expect(server.log.length).to.be.at.least(4);
  });

  it('notices a changed file', async () => {
    await open();
    server.replace();
    expect((await failure(10 * MiB, 1)).classes).to.have.members([
      'ContentHasChangedError',
      'ReadSeekerError',
    ]);
  });

  it("throws the core's classes with their fields, and reads again after a failure", async () => {
    await open({ retries: 0 });
    server.faults = { status: 403, page: '<Error><Code>ExpiredToken</Code></Error>' };
    const error = await failure(10 * MiB, 1);
    expect(error).to.include({
      name: 'HttpStatusError',
      code: 'ERR_HTTP_STATUS',
      status: 403,
      serverCode: 'ExpiredToken',
    });
    expect(error.classes).to.include('HttpStatusError');
    server.faults = { reset: true };
    expect(await failure(10 * MiB, MiB)).to.nested.include({
      name: 'NetworkError',
      'cause.code': 'ECONNRESET',
    });
    server.faults = {};
    assertBytes(await read(10 * MiB, MiB), content(10 * MiB, 11 * MiB));
  });

  it('throws what keeps a file from opening', async () => {
    const opening = (url, options?) =>
      run(({ openSync, failure }, ...args) => failure(() => openSync(...args)), url, options);
    expect(await opening(server.url(), { retries: -1 })).to.include({ name: 'TypeError' });
    expect(await opening(server.url(), { maxBytes: -1 })).to.include({ name: 'TypeError' });
    expect((await opening('ftp://me:secret@127.0.0.1/')).message).not.to.include('secret');
    server.faults = { status: 404 };
    expect(await opening(server.url())).to.include({ name: 'HttpStatusError', status: 404 });
    server.faults = { ignoreRange: true, chunked: true };
    expect(await opening(server.url())).to.include({ name: 'NoContentLengthError' });
  });

  it('sends headers in each form, and keeps files apart', async () => {
    const sizes = await run(({ openSync }, url) => {
      const forms = [
        { authorization: 'a' },
        new Headers({ authorization: 'b' }),
        new Map([['authorization', 'c']]),
      ];
      const files = forms.map((headers, size) =>
        openSync(new URL(`?size=${size}`, url), { headers }),
      );
      for (const file of files) file[Symbol.dispose]();
      return files.map(({ size }) => size);
    }, server.url());
    expect(sizes).to.eql([0, 1, 2]);
    expect([...new Set(server.log.map(({ headers }) => headers.authorization))]).to.eql([
      'a',
      'b',
      'c',
    ]);
  });

  it('refuses by name an option that cannot reach another thread', () => {
    const options = {
      fetch,
      agent: new Agent(),
      headers: () => ({}),
      signal: AbortSignal.abort(),
      store: { get() {} },
    };
    for (const [name, value] of Object.entries(options)) {
      expect(() => openSync(server.url(), { [name]: value })).to.throw(
        TypeError,
        new RegExp(`\`${name}\`.*shareSource`),
      );
    }
    expect(() => openSync((() => server.url()) as never)).to.throw(TypeError, '`url`');
  });

  it('frees its requests when it is closed, and then throws even for bytes that it had', async () => {
    await open();
    server.faults = { trickle: { bytes: 64 * KiB, ms: 5 } };
    for (let offset = 0; offset < 512 * KiB; offset += 32 * KiB) await read(offset, 32 * KiB);
    await run(({ kept }) => kept.file.close());
    await server.idle();
    expect((await failure(0, 1)).classes).to.include('ClosedError');
  });

  it('works on the main thread, says at once if its worker is missing, and keeps no process alive', async () => {
    const program = `
      import { openSync, startWorker } from '@core/sync';
      await startWorker('no-such-worker.js').catch(({ message }) => console.log(message));
      const bytes = Buffer.alloc(4);
      openSync(process.argv[1]).readAt(bytes, 2 ** 32);
      console.log(bytes.toString('hex'));`;
    const output = await runProgram(program, server.url());
    expect(output).to.match(/Cannot find module.*no-such-worker\.js.*\n.*readseeker-worker\.js/);
    expect(output.split('\n').at(-1)).to.equal(
      Buffer.from(content(2 ** 32, 2 ** 32 + 4)).toString('hex'),
    );
  });
});
