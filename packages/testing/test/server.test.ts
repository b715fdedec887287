import { assertBytes, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';

const GiB = 2 ** 30;

describe('content', () => {
  it('is the same however it is cut', () => {
    for (const base of [0, 4 * GiB - 5, 16 * GiB - 5]) {
      const pieces = [
        content(base, base + 3),
        content(base + 3, base + 6),
        content(base + 6, base + 41),
      ];
      assertBytes(Buffer.concat(pieces), content(base, base + 41));
    }
  });

  it('differs by offset, also where 32-bit arithmetic would wrap', () => {
    const offsets = [0, 1, 4, 256, 65_536, 4 * GiB, 16 * GiB, 32 * GiB];
    expect(new Set(offsets.map((at) => content(at, at + 4).join())).size).to.equal(offsets.length);
  });

  it('differs in every byte from one version to the next', () => {
    const next = content(0, 1000, 1);
    expect(content(0, 1000).filter((byte, index) => byte === next[index])).to.have.length(0);
  });
});

describe('the range server', () => {
  let server;
  useServer((started) => (server = started), { size: 100 });

  async function get(range?, path?) {
    const response = await fetch(server.url(path), { headers: range ? { range } : {} });
    const body = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: Object.fromEntries(response.headers), body };
  }

  const ranges = {
    'bytes=0-0': [0, 1],
    'bytes=90-': [90, 100],
    'bytes=-7': [93, 100],
    'bytes=-500': [0, 100],
    'bytes=5-500': [5, 100],
  };
  for (const [range, [start, end]] of Object.entries(ranges)) {
    it(`answers ${range}`, async () => {
      const { status, headers, body } = await get(range);
      expect([status, headers['content-range']]).to.eql([206, `bytes ${start}-${end - 1}/100`]);
      assertBytes(body, content(start, end));
    });
  }

  it('answers 416 beyond the end, and 400 to a size that is none', async () => {
    expect((await get('bytes=100-')).headers).to.include({ 'content-range': 'bytes */100' });
    expect(await get(undefined, '/f?size=many')).to.include({ status: 400 });
  });

  it('answers a list as multipart', async () => {
    const { headers, body } = await get('bytes=0-9,50-59');
    const [, boundary] = headers['content-type'].split('boundary=');
    const parts = body.toString('latin1').split(`\r\n--${boundary}`).slice(1);
    expect(parts.pop()).to.equal('--\r\n');
    for (const [index, start] of [0, 50].entries()) {
      expect(parts[index]).to.include(`Content-Range: bytes ${start}-${start + 9}/100\r\n\r\n`);
      assertBytes(Buffer.from(parts[index].slice(-10), 'latin1'), content(start, start + 10));
    }
  });

  it('takes the size of any path from its query', async () => {
    const { body } = await get('bytes=-3', `/any/path?size=${50 * GiB}`);
    assertBytes(body, content(50 * GiB - 3, 50 * GiB));
  });

  it('applies injected faults first and once, then the standing one, and logs it all', async () => {
    server.faults = { cap: 2 };
    server.inject({ status: 503 }, {});
    for (let round = 0; round < 3; round++) await get('bytes=0-9');
    expect(server.log.map(({ status }) => status)).to.eql([503, 206, 206]);
    expect(server.log.slice(1).map(({ bytesSent }) => bytesSent)).to.eql([10, 2]);
  });

  it('replaces the content and its validators', async () => {
    const before = await get();
    server.replace({ size: 50 });
    const after = await get();
    assertBytes(after.body, content(0, 50, 1));
    expect(after.headers.etag).to.not.equal(before.headers.etag);
    expect(after.headers['last-modified']).to.not.equal(before.headers['last-modified']);
  });

  it('serves any view as its bytes', async () => {
    const words = new Uint32Array(content(0, 16).buffer);
    server.put('/words', words);
    assertBytes((await get('bytes=0-', '/words')).body, words);
    expect(() => server.put('/text', 'text')).to.throw(TypeError, '`bytes`');
  });

  it('does not stall a response that is already whole', async () => {
    server.inject({ cut: { after: 10, by: 'stall' } });
    assertBytes((await get('bytes=0-9')).body, content(0, 10));
    await server.idle();
  });

  it('notices a response that is never released', async () => {
    server.inject({ cut: { after: 1, by: 'stall' } });
    const response = await fetch(server.url());
    expect((await rejection(server.idle(20))).message).to.include('never released');
    await response.body?.cancel();
  });
});
