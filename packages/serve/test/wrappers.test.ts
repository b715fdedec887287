import { open, SourceWrapper, section } from '@core/readseeker';
import { assertBytes, content, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { bytesOf, DATE, describeBoth, TestSource } from './support.js';

const flip = (bytes: Uint8Array) => bytes.map((byte) => ~byte);

class Flipped extends SourceWrapper {
  protected override async *chunks(start, end, signal) {
    for await (const chunk of super.chunks(start, end, signal)) yield flip(chunk);
  }
}

describeBoth('a wrapper', (ask) => {
  let upstream: RangeServer;
  useServer((server) => (upstream = server));
  const flipped = (transform?: string, facts = {}) =>
    new Flipped(new TestSource(facts), { transform });
  const validatorsOf = async (source, options = {}) => {
    const { headers } = await ask(source, { method: 'HEAD' }, options);
    return [headers.get('etag'), headers.get('last-modified')];
  };

  for (const transform of ['flip', undefined]) {
    it(`sends its own bytes, whole, for a validator of the inner source (${transform})`, async () => {
      for (const validator of ['"v0"', DATE]) {
        const name = validator === DATE ? 'if-modified-since' : 'if-none-match';
        const headers = { range: 'bytes=5-9', 'if-range': validator, [name]: validator };
        assertBytes(
          await bytesOf(await ask(flipped(transform), { headers })),
          flip(content(0, 100)),
        );
      }
    });
  }

  it('has an ETag that changes with the transform and with the file, and that resumes', async () => {
    const sources = [flipped('a'), flipped('a'), flipped('b'), flipped('a', { etag: '"v1"' })];
    const tags = await Promise.all(sources.map(async (each) => (await validatorsOf(each))[0]));
    expect(tags.map((tag) => tags.indexOf(tag))).to.deep.equal([0, 0, 2, 3]);
    const response = await ask(flipped('a'), {
      headers: { range: 'bytes=5-9', 'if-range': tags[0] },
    });
    assertBytes(await bytesOf(response), flip(content(5, 10)));
    expect((await validatorsOf(flipped('a', { etag: undefined })))[0]).to.match(/^W\//);
  });

  it('has that ETag over a source that has sent no request yet', async () => {
    await using lazy = new Flipped(await open(upstream.url(), { size: 2 ** 20 }), {
      transform: 'a',
    });
    await using opened = new Flipped(await open(upstream.url()), { transform: 'a' });
    const [tag] = await validatorsOf(lazy);
    expect(tag)
      .to.match(/^"\w{32}"$/)
      .and.equal((await validatorsOf(opened))[0]);
  });

  it('has no validators if it does not say what it does, even in a section', async () => {
    expect(await validatorsOf(section(flipped(), 10))).to.deep.equal([null, null]);
  });

  it('keeps validators that are true of it', async () => {
    const keeping = new Flipped(new Flipped(new TestSource(), { keepsBytes: true }), {
      keepsBytes: true,
    });
    expect(await validatorsOf(keeping)).to.deep.equal(['"v0"', DATE]);
    const tagged = Object.defineProperty(flipped('a'), 'etag', { value: '"own"' });
    expect((await validatorsOf(tagged))[0]).to.equal('"own"');
    const given = { etag: 'given', lastModified: DATE };
    expect(await validatorsOf(flipped(), given)).to.deep.equal(['"given"', DATE]);
  });
});
