import { open, ProtocolError, parseContentRange } from '@core/readseeker';
import { bytesAt, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectError, expectNext, FAR, MiB } from './helpers.js';

describe('a 206 that is not what was asked', () => {
  let server;
  let reader;
  useServer((started) => (server = started));
  beforeEach(async () => (reader = await open(server.url(), { size: MiB, retries: 0 })));
  afterEach(() => reader.close());

  it('is followed by requests for the rest when it is capped', async () => {
    server.faults = { cap: 5000 };
    await expectAt(reader, 0, 10_000);
    expect(server.ranges).to.eql(['bytes=0-9999', 'bytes=5000-9999']);
    await expectNext(reader, 200_000);
  });

  it('does not make opening fetch more', async () => {
    server.faults = { cap: 5000 };
    await using capped = await open(server.url());
    expect(capped).to.include({ requests: 1, size: MiB });
  });

  it('has a small surplus skipped', async () => {
    server.inject({ ranges: () => [{ start: 0, end: 1000 }] });
    await expectAt(reader, 800, 100);
  });

  it('is dropped where the range ends, however far it goes on', async () => {
    server.inject({ ranges: ([{ start }]) => [{ start, end: MiB }] });
    await expectAt(reader, 800, 100);
    await server.idle();
  });

  it('is placed by its Content-Range even under status 200', async () => {
    const respond = (_, response) =>
      response.setHeader('content-range', `bytes 800-899/${MiB}`).end(content(800, 900));
    server.inject({ respond });
    await expectAt(reader, 800, 100);
  });

  const served = (start, end) => ({ ranges: () => [{ start, end }] });
  const labelled = (text) => ({ headers: { 'content-range': text } });
  const unusable = {
    'starts late': served(FAR + 1, FAR + 100),
    'starts far too early': served(0, FAR + 100),
    'makes no progress': served(FAR - 100, FAR),
    'has no Content-Range': labelled(null),
    'has a Content-Range in another unit': labelled(`items ${FAR}-${FAR + 99}/${MiB}`),
    'has a backward Content-Range': labelled(`bytes ${FAR + 99}-${FAR}/${MiB}`),
    'is longer than its Content-Range': {
      ...served(0, MiB),
      ...labelled(`bytes ${FAR}-${FAR + 99}/${MiB}`),
    },
    'runs on past its Content-Range': {
      ...served(0, MiB),
      ...labelled(`bytes ${FAR}-${FAR + 99}/${MiB}`),
      chunked: true,
    },
    'is multipart': {
      ranges: () => [
        { start: FAR, end: FAR + 50 },
        { start: FAR + 50, end: FAR + 100 },
      ],
    },
  };
  for (const [name, fault] of Object.entries(unusable)) {
    it(`is a ProtocolError, with no byte handed over, when it ${name}`, async () => {
      const buffer = new Uint8Array(100);
      server.inject(fault);
      await expectError(reader.readAt(buffer, FAR), ProtocolError);
      expect(buffer).to.eql(new Uint8Array(100));
      await server.idle();
      await expectAt(reader, FAR, 100);
    });
  }

  it('is described by what was expected and what came', async () => {
    server.inject(served(200, 300));
    await expectError(bytesAt(reader, 100, 100), ProtocolError, /100.*200-299/);
  });
});

describe('parseContentRange', () => {
  const valid = {
    'bytes 0-0/1': { range: { start: 0, end: 1 }, size: 1 },
    'Bytes 42-1233/*': { range: { start: 42, end: 1234 }, size: undefined },
    ' bytes */0 ': { range: undefined, size: 0 },
    'bytes 4294967290-4294967299/5368709120': {
      range: { start: 4294967290, end: 4294967300 },
      size: 5368709120,
    },
  };
  for (const [text, parsed] of Object.entries(valid)) {
    it(`reads "${text}"`, () => expect(parseContentRange(text)).to.eql(parsed));
  }

  const invalid = [
    '',
    'bytes */*',
    'bytes 5-4/10',
    'bytes 0-10/10',
    'bytes 0-/10',
    'bytes -1-3/10',
    'items 0-1/2',
    'bytes 0-1/9007199254740993',
    'bytes 0-9007199254740993/*',
    'bytes 0-1/2, bytes 0-1/2',
    null,
  ];
  for (const text of invalid) {
    it(`refuses "${text}"`, () => expect(parseContentRange(text)).to.equal(undefined));
  }
});
