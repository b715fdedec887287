import {
  createMultipart,
  formatContentRange,
  formatRange,
  isHeaderText,
  mergeRanges,
  PartStore,
  parseMultipart,
  parseRange,
  rangeDelta,
  rangesEqual,
  sortRanges,
} from '@core/ranges';
import { InvalidRangeError } from '@core/readseeker/pure';
import { assertBytes, collect, content, rejection } from '@core/testing';
import { expect } from 'chai';

const r = (start, end) => ({ start, end });
const words = () => new Uint32Array(content(0, 16).buffer);

describe('bigint offsets', () => {
  it('are written into headers', () => {
    const specs = [r(0n, 10n), { start: 2n ** 32n }, { suffix: 5n }];
    expect(formatRange(specs)).to.equal('bytes=0-9,4294967296-,-5');
    expect(formatContentRange({ range: r(0n, 10n), size: 100n })).to.equal('bytes 0-9/100');
    expect(parseRange('bytes=-5', 100n)).to.eql({ type: 'ranges', ranges: [r(95, 100)] });
  });

  it('may be mixed with numbers in a set, which gives numbers back', () => {
    expect(mergeRanges([r(5n, 9n), r(0, 6n)])).to.eql([r(0, 9)]);
    expect(rangeDelta([r(0n, 9n)], [r(2, 4n)])).to.eql([r(0, 2), r(4, 9)]);
    expect(rangesEqual([r(0n, 9n)], [r(0, 9)])).to.equal(true);
    expect(sortRanges([r(5n, 9n), r(0, 6n)])).to.eql([r(0, 6n), r(5n, 9n)]);
  });

  it('address a PartStore', () => {
    const store = new PartStore();
    store.add(10n, content(10, 30));
    store.delete(r(20n, 25n));
    assertBytes(store.extract(r(12n, 20n)), content(12, 20));
    expect(store.missing(r(10n, 30n))).to.eql([r(20, 25)]);
  });

  it('are refused from 2^53 on', () => {
    expect(() => formatRange([r(0n, 2n ** 53n + 1n)])).to.throw(InvalidRangeError);
  });
});

describe('buffers', () => {
  it('of any kind are stored as their bytes', () => {
    for (const bytes of [words(), words().buffer, new DataView(words().buffer)]) {
      const store = new PartStore();
      store.add(0, bytes);
      assertBytes(store.extract(r(0, 16)), content(0, 16));
    }
  });

  it('of any kind are written into a multipart body, and parsed from one', async () => {
    const multipart = createMultipart([r(0n, 16n)], { size: 16n });
    const { buffer } = await collect(multipart.body(() => [words()]));
    expect(buffer.byteLength).to.equal(multipart.contentLength);
    const parts = [];
    for await (const part of parseMultipart([buffer], multipart.headers['Content-Type'])) {
      parts.push(await collect(part.body));
    }
    expect(parts).to.eql([content(0, 16)]);
  });

  it('are all that is taken, and the error names the argument', async () => {
    expect(() => new PartStore().add(0, [1, 2])).to.throw(TypeError, '`bytes`');
    const multipart = createMultipart([r(0, 4)]);
    const parts = parseMultipart(['text'], multipart.headers['Content-Type']);
    for (const chunks of [multipart.body(() => ['text']), parts]) {
      const error = await rejection(collect(chunks));
      expect(error).to.be.instanceOf(TypeError).with.property('message').include('`chunk`');
    }
  });
});

describe('isHeaderText', () => {
  it('allows visible characters of one byte, spaces and tabs', () => {
    for (const text of ['', 'a/b; c="\xe9"\t~']) expect(isHeaderText(text)).to.equal(true);
    for (const text of ['a\n', '\r', '\0', '\x7f', '€']) expect(isHeaderText(text)).to.equal(false);
  });
});
