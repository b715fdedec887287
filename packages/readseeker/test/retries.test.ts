import { setTimeout as sleep } from 'node:timers/promises';
import { HttpStatusError, NetworkError, open } from '@core/readseeker';
import { assertContent, bytesAt, content, rejection, startServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, expectNext, GiB, MiB, QUICK } from './helpers.js';

/** Runs `work` with long timers cut to nothing, and returns the delays that they asked for. */
async function delaysOf(work) {
  const realSetTimeout = setTimeout;
  const delays: number[] = [];
  globalThis.setTimeout = ((callback, ms, ...args) => {
    const isBackoff = ms > 100 && ms < 1e6;
    if (isBackoff) delays.push(ms);
    return realSetTimeout(callback, isBackoff ? 0 : ms, ...args);
  }) as never;
  await work().finally(() => (globalThis.setTimeout = realSetTimeout));
  return delays;
}

for (const [transport, transportOptions] of Object.entries({
  'node-fetch': {},
  'the platform fetch': { fetch },
})) {
  describe(`retries on ${transport}`, () => {
    let server;
    useServer((started) => (server = started));
    const openFile = (options = {}, size = MiB) =>
      open(server.url(`/f?size=${size}`), { size, ...QUICK, ...transportOptions, ...options });

    for (const by of ['reset', 'end', 'stall']) {
      it(`resumes a body that stops by ${by}, where it stopped`, async () => {
        await using reader = await openFile({ idleTimeout: by === 'stall' ? 500 : 30_000 });
        server.inject({ cut: { after: 400, by }, trickle: { bytes: 200, ms: 5 } });
        await expectAt(reader, 0, 1000);
        // The platform's streams drop what they hold when they fail.
        const from = transport === 'node-fetch' || by !== 'reset' ? /=400-999/ : /=(0|200|400)-999/;
        expect(server.ranges).to.have.length(2);
        expect(server.ranges[1]).to.match(from);
      });
    }

    it('resumes the opening body', async () => {
      server.inject({ cut: { after: 400, by: 'end' } });
      await using reader = await openFile({ size: undefined });
      await expectNext(reader, 60_000);
      expect(server.ranges).to.eql(['bytes=0-65535', 'bytes=400-65535']);
    });

    it('never takes a reset for the end of a file of unstated length', async () => {
      server.inject({ ignoreRange: true, chunked: true, cut: { after: 400, by: 'reset' } });
      await using reader = await openFile({ size: undefined });
      await assertContent(reader.range(0), 0, MiB);
    });

    it('refills the budget on progress', async () => {
      await using reader = await openFile({ retries: 1 });
      for (let round = 0; round < 10; round++)
        server.inject({ status: 503 }, { cut: { after: 10, by: 'end' } });
      await expectAt(reader, 0, 1000);
      expect(reader.requests).to.equal(21);
    });

    it('succeeds once every promised byte came, whatever the transport says next', async () => {
      await using reader = await openFile({ retries: 0 });
      server.inject({ chunked: true, cut: { after: 1000, by: 'stall' } });
      await expectAt(reader, 0, 1000);
      await server.idle();
      if (transport !== 'node-fetch') return;
      server.inject({ chunked: true, cut: { after: 1000, by: 'reset' } });
      await expectAt(reader, 0, 1000);
    });

    const hopeless = {
      resets: { reset: true },
      'empty bodies': { cut: { after: 0, by: 'end' } },
      'silent headers': { delay: Infinity },
      'silent bodies': { cut: { after: 0, by: 'stall' } },
    };
    for (const [name, fault] of Object.entries(hopeless)) {
      it(`gives up on ${name} with a NetworkError, and recovers later`, async () => {
        await using reader = await openFile({ retries: 2, idleTimeout: 300 });
        server.faults = fault;
        await expectError(bytesAt(reader, 0, 10), NetworkError);
        expect(reader.requests).to.equal(3);
        await server.idle();
        server.faults = undefined;
        await expectAt(reader, 0, 10);
      });
    }

    it('lets a healthy body trickle for longer than the idle timeout', async () => {
      await using reader = await openFile({ idleTimeout: 500, retries: 0 });
      server.faults = { trickle: { bytes: 10, ms: 20 } };
      await expectAt(reader, 0, 400);
    });

    it('does not run the idle timer while the caller is not reading', async () => {
      await using reader = await openFile({ idleTimeout: 500, retries: 0 }, GiB);
      const chunks = reader.range(0, 20 * MiB)[Symbol.asyncIterator]();
      const { value } = await chunks.next();
      await sleep(700);
      await assertContent({ [Symbol.asyncIterator]: () => chunks }, value.length, 20 * MiB);
      expect(reader.requests).to.equal(1);
    });

    it('retries a reset on a reused socket', async () => {
      await using reader = await openFile();
      await expectAt(reader, 0, 10);
      server.inject({ reset: true });
      await expectAt(reader, 10, 10);
      expect(reader.requests).to.equal(3);
    });

    it('reports a refused connection with its code as the cause', async () => {
      const gone = await startServer();
      await gone.close();
      const error = await expectError(
        open(gone.url(), { ...QUICK, ...transportOptions }),
        NetworkError,
      );
      expect(error.cause).to.include({ code: 'ECONNREFUSED' });
    });
  });
}

describe('statuses', () => {
  let server;
  useServer((started) => (server = started));

  for (const status of [408, 429, 500, 502, 503, 504]) {
    it(`retries ${status} four times, then reports it as what it is`, async () => {
      await using reader = await open(server.url(), QUICK);
      server.faults = { status };
      const error = await expectError(bytesAt(reader, 100_000, 10), HttpStatusError);
      expect(error).to.include({ status, name: 'HttpStatusError', code: 'ERR_HTTP_STATUS' });
      expect(reader.requests).to.equal(1 + 5);
      expect(server.connections).to.be.at.most(2);
    });
  }

  for (const status of [204, 304, 401, 403, 404, 501]) {
    it(`does not retry ${status}`, async () => {
      await using reader = await open(server.url(), QUICK);
      server.faults = { status };
      expect(await expectError(bytesAt(reader, 100_000, 10), HttpStatusError)).to.include({
        status,
      });
      expect(reader.requests).to.equal(2);
    });
  }

  it('backs off for about 5 s in all by default', async () => {
    server.faults = { status: 503 };
    const delays = await delaysOf(() => rejection(open(server.url(), { idleTimeout: Infinity })));
    expect(delays.reduce((sum, ms) => sum + ms)).to.be.within(3000, 6500);
    expect(delays).to.eql(delays.toSorted((a, b) => a - b));
  });

  const waits = {
    seconds: [() => '7', 7000, 7000],
    'a date': [() => new Date(Date.now() + 20_000).toUTCString(), 15_000, 20_000],
    'an hour, up to the cap': [() => '3600', 30_000, 30_000],
  } as const;
  for (const [name, [text, least, most]] of Object.entries(waits)) {
    it(`honours a Retry-After of ${name}`, async () => {
      server.inject({ status: 429, headers: { 'retry-after': text() } });
      const options = { ...QUICK, idleTimeout: Infinity };
      const delays = await delaysOf(async () => (await open(server.url(), options)).close());
      expect(delays).to.have.length(1);
      expect(delays[0]).to.be.within(least, most);
    });
  }

  it('tells an observer of requests, retries and progress, and survives its errors', async () => {
    const events: { type: string }[] = [];
    const onEvent = (event) => {
      events.push(event);
      throw new Error('a bug in the observer');
    };
    server.inject({ status: 503 });
    await using reader = await open(server.put('/f', content(0, 100)), { ...QUICK, onEvent });
    const request = {
      type: 'request',
      method: 'GET',
      url: server.url('/f'),
      range: 'bytes=0-65535',
    };
    expect(events.filter(({ type }) => type === 'request')).to.eql([request, request]);
    expect(events.find(({ type }) => type === 'retry')).to.have.nested.property(
      'error.status',
      503,
    );
    expect(events.at(-1)).to.eql({
      type: 'progress',
      bytes: 100,
      bytesReceived: reader.bytesReceived,
    });
  });
});
