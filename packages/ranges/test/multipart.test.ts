import { createMultipart, multipartBoundary, parseMultipart } from '@core/ranges';
import {
  ClosedError,
  InvalidRangeError,
  ProtocolError,
  UnexpectedEofError,
} from '@core/readseeker/pure';
import { collect, content, rejection } from '@core/testing';
import { expect } from 'chai';
import fc from 'fast-check';

const TYPE = 'multipart/byteranges; boundary=B';
const BODY =
  '--B\r\nContent-Type: text/plain\r\nContent-Range: bytes 0-2/26\r\n\r\nabc\r\n' +
  '--B\r\nContent-Type: text/plain\r\nContent-Range: bytes 24-25/26\r\n\r\nyz\r\n--B--\r\n';
const RANGES = [
  { start: 0, end: 3 },
  { start: 24, end: 26 },
];
const PARTS = [
  { range: RANGES[0], size: 26, contentType: 'text/plain', text: 'abc' },
  { range: RANGES[1], size: 26, contentType: 'text/plain', text: 'yz' },
];

const bytesOf = (text) => Buffer.from(text, 'latin1');
const textOf = (bytes) => Buffer.from(bytes).toString('latin1');
const alphabet = ({ start, end }) => [bytesOf('abcdefghijklmnopqrstuvwxyz'.slice(start, end))];

/** Cuts `bytes` into chunks of these lengths, over and over. */
function* cut(bytes, lengths) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    yield bytes.subarray(at, (at += lengths[turn % lengths.length]));
  }
}

async function parse(chunks, type = TYPE, limits = {}) {
  const parts: object[] = [];
  const input = typeof chunks === 'string' ? [bytesOf(chunks)] : chunks;
  for await (const { body, ...head } of parseMultipart(input, type, limits)) {
    parts.push({ ...head, text: textOf(await collect(body)) });
  }
  return parts;
}

describe('multipartBoundary', () => {
  for (const [type, boundary] of [
    ['multipart/byteranges;boundary=a1', 'a1'],
    ['Multipart/ByteRanges; BOUNDARY=a1 ; charset=x', 'a1'],
    ['multipart/x-byteranges; boundary="a; \\"b\\":c"', 'a; "b":c'],
    ['multipart/byteranges; note="; boundary=no"; boundary=yes', 'yes'],
    ['multipart/byteranges; boundary=""', undefined],
    ['multipart/byteranges; charset=x', undefined],
    ['multipart/form-data; boundary=a1', undefined],
    [null, undefined],
  ]) {
    it(`finds ${boundary} in ${type}`, () => {
      expect(multipartBoundary(type)).to.equal(boundary);
    });
  }
});

describe('parseMultipart', () => {
  for (const [spelling, text] of Object.entries({
    'the plain form': BODY,
    'a leading line break': `\r\n${BODY}`,
    'a preamble and an epilogue': `Hello\r\n--Bogus\r\n\r\n${BODY}Goodbye`,
    'no final line break': BODY.trimEnd(),
    'bare line feeds': BODY.replaceAll('\r', ''),
    'padding after boundaries': BODY.replace(/--B(--)?/g, '$& \t'),
    'a blank line between parts': BODY.replace('abc', 'abc\r\n'),
    'other headers, in any case': BODY.replaceAll('Content-Range: ', 'X: y\r\ncontent-RANGE:'),
    'a folded header': BODY.replaceAll('Range: ', 'Range:\r\n\t'),
  })) {
    it(`reads ${spelling}, wherever it is cut`, async () => {
      const bytes = bytesOf(text);
      expect(await parse(cut(bytes, [1, 0]))).to.deep.equal(PARTS);
      for (let at = 0; at <= bytes.length; at++) {
        expect(await parse(cut(bytes, [at, Infinity]))).to.deep.equal(PARTS);
      }
    });
  }

  it('takes a boundary inside the data for data', async () => {
    const text = '\r\n--B--\r\n';
    const body = `--B\r\nContent-Range: bytes 1-9/*\r\n\r\n${text}\r\n--B--`;
    const part = { range: { start: 1, end: 10 }, size: undefined, contentType: undefined, text };
    expect(await parse(body)).to.deep.equal([part]);
  });

  it('hands on data as it arrives, uncopied, and frees the input when left', async () => {
    const data = new Uint8Array(10);
    const log: string[] = [];
    async function* input() {
      try {
        yield bytesOf('--B\r\nContent-Range: bytes 0-5368709119/5368709120\r\n\r\n');
        yield data;
        log.push('read on');
      } finally {
        log.push('freed');
      }
    }
    for await (const { body } of parseMultipart(input(), TYPE)) {
      const { value } = await body[Symbol.asyncIterator]().next();
      expect(value.buffer).to.equal(data.buffer);
      break;
    }
    expect(log).to.deep.equal(['freed']);
  });

  it('skips what is left of a body, and refuses to read it later', async () => {
    const bodies: AsyncIterable<Uint8Array>[] = [];
    let firstBytes = '';
    for await (const { body } of parseMultipart(cut(bytesOf(BODY), [1]), TYPE)) {
      bodies.push(body);
      for await (const chunk of body) {
        firstBytes += textOf(chunk);
        break;
      }
    }
    expect(firstBytes).to.equal('ay');
    expect(await rejection(collect(bodies[0]))).to.be.instanceOf(ClosedError);
  });

  it('asks for nothing after the last boundary', async () => {
    function* input() {
      yield bytesOf(BODY.trimEnd());
      throw new Error('reset');
    }
    expect(await parse(input())).to.deep.equal(PARTS);
  });

  it('reports a body that is cut anywhere', async () => {
    for (let length = 0; length < BODY.trimEnd().length; length++) {
      expect(await rejection(parse(BODY.slice(0, length)))).to.be.instanceOf(UnexpectedEofError);
    }
  });

  for (const data of ['', 'a', 'ab', 'abcd']) {
    it(`never completes a 3-byte part that holds ${data.length}`, async () => {
      const seen: unknown[] = [];
      const readAll = async () => {
        for await (const { body } of parseMultipart([bytesOf(BODY.replace('abc', data))], TYPE)) {
          seen.push(await rejection(body[Symbol.asyncIterator]().next()));
        }
      };
      const error = await rejection(readAll());
      expect(error).to.be.instanceOf(ProtocolError);
      expect(seen).to.deep.equal([error]);
    });
  }

  for (const header of [
    'X: y',
    'Content-Range: bytes */26',
    'Content-Range: bytes 2-0/26',
    'Content-Range: bytes 0-2/26\r\nContent-Range: bytes 1-3/26',
  ]) {
    it(`refuses a part with ${JSON.stringify(header)}`, async () => {
      const error = await rejection(parse(BODY.replace('Content-Range: bytes 0-2/26', header)));
      expect(error).to.be.instanceOf(ProtocolError).with.property('message').include('one valid');
    });
  }

  it('refuses another type', async () => {
    expect(await rejection(parse(BODY, 'text/html'))).to.be.instanceOf(ProtocolError);
  });

  for (const [what, start, filler] of [
    ['preamble', '', 'x\r\n'],
    ['header line', '--B\r\nX: ', 'x'],
    ['list of headers', '--B\r\n', 'X: y\r\n'],
    ['run of blank lines', BODY.slice(0, BODY.indexOf('abc') + 3), '\r\n'],
  ]) {
    it(`stops reading an endless ${what} at 16 KiB`, async () => {
      let count = 0;
      function* input() {
        yield bytesOf(start);
        for (; ; count += filler.length) yield bytesOf(filler);
      }
      expect((await rejection(parse(input()))).message).to.include('maxHeaderBytes');
      expect(count).to.be.within(16_000, 16_384);
    });
  }

  it('takes its limits from the options, to the byte and the part', async () => {
    const maxHeaderBytes = 'Content-Type: text/plain\r\nContent-Range: bytes 24-25/26\r\n\r\n'
      .length;
    expect(await parse(BODY, TYPE, { maxHeaderBytes, maxParts: 2 })).to.deep.equal(PARTS);
    for (const limits of [{ maxHeaderBytes: maxHeaderBytes - 1 }, { maxParts: 1 }]) {
      const error = await rejection(parse(BODY, TYPE, limits));
      expect(error.message).to.include(Object.keys(limits)[0]);
    }
  });

  it('gives whole parts or a typed error for mutated input, the same in any chunks', async () => {
    const edit = fc.tuple(
      fc.nat(BODY.length),
      fc.nat(3),
      fc.stringMatching(/^[-B\r\n 0-9:]{0,3}$/),
    );
    const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
    const outcomes = new Set();
    const property = fc.asyncProperty(edits, fc.integer({ min: 1, max: 9 }), async (list, step) => {
      const text = list.reduce((t, [at, n, put]) => t.slice(0, at) + put + t.slice(at + n), BODY);
      const outcome = await parse(text).catch((error) => error.name);
      expect(await parse(cut(bytesOf(text), [step])).catch((e) => e.name)).to.deep.equal(outcome);
      outcomes.add(Array.isArray(outcome) ? 'parts' : outcome);
      for (const { range, text: data } of Array.isArray(outcome) ? outcome : []) {
        expect(data).to.have.length(range.end - range.start);
        expect(text.includes(`\n${data}\r\n`) || text.includes(`\n${data}\n`)).to.equal(true);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 1000 });
    expect([...outcomes]).to.have.members(['parts', 'ProtocolError', 'UnexpectedEofError']);
  });
});

describe('createMultipart', () => {
  const options = { size: 26, contentType: 'text/plain', boundary: 'B' };

  it('knows its headers before it reads, and writes the form of RFC 9110', async () => {
    const multipart = createMultipart(RANGES, options);
    const headers = { 'Content-Type': TYPE, 'Content-Length': `${BODY.length}` };
    expect(multipart.headers).to.deep.equal(headers);
    expect(textOf(await collect(multipart.body(alphabet)))).to.equal(BODY);
  });

  it('writes what the parser reads back in any chunks, at its stated length', async () => {
    const range = fc
      .tuple(fc.integer({ min: 0, max: 2 ** 40 }), fc.integer({ min: 1, max: 200 }))
      .map(([start, length]) => ({ start, end: start + length }));
    const property = fc.asyncProperty(
      fc.array(range, { minLength: 1 }),
      fc.constantFrom(undefined, 2 ** 41),
      fc.constantFrom(undefined, 'text/plain; name="é"'),
      fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 }),
      async (ranges, size, contentType, lengths) => {
        const multipart = createMultipart(ranges, { size, contentType });
        const read = async ({ start, end }) => cut(content(start, end), lengths);
        const bytes = await collect(multipart.body(read));
        expect(bytes.length).to.equal(multipart.contentLength);
        expect(await parse(cut(bytes, lengths), multipart.headers['Content-Type'])).to.deep.equal(
          ranges.map((r) => ({
            range: r,
            size,
            contentType,
            text: textOf(content(r.start, r.end)),
          })),
        );
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 150 });
  });

  it('reads a range only when its turn comes, and frees it when left', async () => {
    const log: string[] = [];
    function* read(range) {
      try {
        yield* alphabet(range);
      } finally {
        log.push(`freed ${range.start}`);
      }
    }
    for await (const _ of createMultipart(RANGES).body(read)) break;
    expect(log).to.deep.equal(['freed 0']);
  });

  it('fails when a range gives too few or too many bytes', async () => {
    const write = (text) => collect(createMultipart(RANGES).body(() => [bytesOf(text)]));
    expect(await rejection(write('ab'))).to.be.instanceOf(UnexpectedEofError);
    expect(await rejection(write('abcd'))).to.be.instanceOf(ProtocolError);
  });

  it('refuses ranges and text that it cannot write', () => {
    expect(() => createMultipart([])).to.throw(InvalidRangeError);
    expect(() => createMultipart(RANGES, { size: 25 })).to.throw(InvalidRangeError);
    expect(() => createMultipart(RANGES, { contentType: 'a\r\nX: y' })).to.throw(TypeError);
    expect(() => createMultipart(RANGES, { boundary: 'a\r\nb' })).to.throw(TypeError);
  });
});
