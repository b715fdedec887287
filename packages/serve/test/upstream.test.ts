import { ContentHasChangedError, HttpStatusError, open } from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  content,
  type RangeServer,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { bytesOf, DATE, describeBoth, headersOf, TestSource, until } from './support.js';

const GiB = 2 ** 30;
const MiB = 2 ** 20;

describeBoth('a remote source', (ask) => {
  let upstream: RangeServer;
  useServer((server) => (upstream = server));
  const openLazily = (size = MiB) =>
    open(upstream.url(`/file?size=${size}&key=secret`), { size, retries: 0 });

  it('pulls 1 KiB from upstream to serve 1 KiB of 5 GiB', async () => {
    await using source = await openLazily(5 * GiB);
    const [start, end] = [4_294_967_290, 4_294_968_314];
    const range = `bytes=${start}-${end - 1}`;
    const response = await ask(source, { headers: { range } });
    assertBytes(await bytesOf(response), content(start, end));
    expect([upstream.ranges, upstream.bytesSent]).to.deep.equal([[range], 1024]);
    // It had not yet seen a response when it was asked.
    expect(response.headers.get('etag')).to.equal('"v0"');
  });

  for (const [status, condition] of [
    [304, { 'if-none-match': '"v0"' }],
    [304, { 'if-modified-since': DATE }],
    [206, { 'if-range': '"v0"' }],
    [206, { 'if-match': '"v0"' }],
    [412, { 'if-match': '"v1"' }],
  ] as const) {
    it(`learns its validators from one byte to judge ${JSON.stringify(condition)}`, async () => {
      await using source = await openLazily();
      const response = await ask(source, { headers: { ...condition, range: 'bytes=5-9' } });
      expect(response.status).to.equal(status);
      assertBytes(await bytesOf(response), status === 206 ? content(5, 10) : content(0, 0));
      expect(upstream.ranges).to.deep.equal([
        'bytes=0-0',
        ...(status === 206 ? ['bytes=5-9'] : []),
      ]);
      expect(upstream.connections).to.equal(1);
    });
  }

  it('keeps its upstream connection from one response to the next', async () => {
    await using source = await openLazily();
    for (const range of ['bytes=0-99', 'bytes=500-599', 'bytes=1-2,70000-70009']) {
      await bytesOf(await ask(source, { headers: { range } }));
    }
    expect(upstream.connections).to.equal(1);
  });

  it('sends the whole file when upstream turns out to ignore ranges', async () => {
    upstream.faults = { ignoreRange: true };
    await using source = await openLazily();
    const response = await ask(source, { headers: { range: 'bytes=500000-' } });
    expect(response.status).to.equal(200);
    await assertContent(response.body, 0, MiB);
  });

  it('passes on a body of unknown length', async () => {
    upstream.faults = { ignoreRange: true, chunked: true };
    await using source = await open(upstream.url());
    const response = await ask(source);
    expect(response.headers.has('content-length')).to.equal(false);
    await assertContent(response.body, 0, MiB);
  });

  for (const range of ['', 'bytes=5-9', 'bytes=5-9,50-59']) {
    it(`answers a failure before the headers with a bare 502 (${range || 'no Range'})`, async () => {
      await using source = await openLazily();
      upstream.faults = { status: 403 };
      const errors: unknown[] = [];
      const options = { fileName: 'a', cacheControl: 'max-age=60', onError: (e) => errors.push(e) };
      const response = await ask(source, { headers: { range } }, options);
      expect([response.status, await response.text()]).to.deep.equal([502, '']);
      expect(headersOf(response)).to.deep.equal({ 'content-length': '0' });
      expect(errors).to.have.length(1);
      expect(errors[0]).to.be.instanceOf(HttpStatusError);
    });
  }

  it('never sends a byte of a replaced file under the old ETag', async () => {
    await using source = await open(upstream.url());
    upstream.replace();
    const errors: unknown[] = [];
    const options = { onError: (error) => errors.push(error) };
    expect((await ask(source, { headers: { range: 'bytes=-9' } }, options)).status).to.equal(502);
    await rejection(ask(source, {}, options).then(bytesOf));
    expect(errors.map((e) => e instanceof ContentHasChangedError)).to.deep.equal([true, true]);
  });

  it('frees a stalled upstream request when the client leaves, and reports no error', async () => {
    await using source = await openLazily();
    upstream.faults = { cut: { after: 1000, by: 'stall' } };
    const errors: unknown[] = [];
    const response = await ask(source, {}, { onError: (error) => errors.push(error) });
    const reader = response.body.getReader();
    await reader.read();
    void reader.read();
    expect(upstream.busy).to.equal(1);
    await reader.cancel();
    await upstream.idle();
    expect(errors).to.deep.equal([]);
  });

  it('frees the upstream request when the client leaves before the headers', async () => {
    await using source = await openLazily();
    upstream.faults = { delay: Infinity };
    const client = new AbortController();
    const outcome = rejection(ask(source, { signal: client.signal }));
    await until(() => upstream.busy === 1);
    client.abort();
    await upstream.idle();
    expect((await outcome).name).to.equal('AbortError');
  });
});

describeBoth('the end of a response', (ask) => {
  const failLate = (position) => {
    if (position > 0) throw new Error('The disk broke.');
  };

  for (const [what, facts] of Object.entries({
    fails: { size: MiB, before: failLate },
    'of unknown size fails': { size: undefined, before: failLate },
    'ends early': { size: MiB, length: 70_000 },
  })) {
    it(`is cut off, not ended, when a source ${what} in mid-body`, async () => {
      const source = new TestSource(facts);
      const errors: unknown[] = [];
      await rejection(ask(source, {}, { onError: (error) => errors.push(error) }).then(bytesOf));
      expect([errors.length, source.openReads]).to.deep.equal([1, 0]);
    });
  }

  it('reads little ahead of a client that does not read, and stops when it leaves', async () => {
    const source = new TestSource({ size: 5 * GiB });
    const response = await ask(source);
    // Socket buffers hold a few MiB. Wait until they are full.
    for (let seen = -1; seen !== source.position; ) {
      seen = source.position;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
    expect(source.position).to.be.below(64 * MiB);
    await response.body.cancel();
    await until(() => source.openReads === 0);
  });

  it('leaves the source open', async () => {
    const source = new TestSource();
    await bytesOf(await ask(source));
    assertBytes(await bytesOf(await ask(source)), content(0, 100));
    expect(source.isClosed).to.equal(false);
  });

  for (const [what, facts, init, use] of [
    ['a body', {}, {}, bytesOf],
    ['no body', {}, { method: 'HEAD' }, bytesOf],
    ['a 502', { length: 0 }, {}, bytesOf],
    ['a failure', { size: MiB, before: failLate }, {}, bytesOf],
    ['a client that left', { size: GiB }, {}, (response) => response.body.cancel()],
  ] as const) {
    it(`closes the source after ${what}, with \`closeSource\``, async () => {
      const source = new TestSource(facts);
      await Promise.allSettled([ask(source, init, { closeSource: true }).then(use)]);
      await until(() => source.isClosed);
      expect(source.openReads).to.equal(0);
    });
  }
});
