import { ContentHasChangedError, open, section } from '@core/readseeker';
import { collect, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectError, GiB, QUICK } from './helpers.js';

const RANGES = [
  { start: 0, end: 10 },
  { start: 20, end: 30 },
];

describe('requestRanges', () => {
  let server;
  let reader;
  useServer((started) => (server = started), { size: GiB });
  beforeEach(
    async () => (reader = await open(server.url(), { ...QUICK, size: GiB, etag: '"v0"' })),
  );
  afterEach(() => reader.close());
  const unreachable = () => expect.fail('consumed a response');

  it('lends the 206 to the caller, after retries', async () => {
    let text;
    server.inject({ status: 503 });
    const isAnswered = await reader.requestRanges(
      RANGES,
      async ({ contentType, body, checkSize }) => {
        expect(contentType).to.match(/^multipart\/byteranges/);
        expect(() => checkSize(GiB - 1)).to.throw(ContentHasChangedError);
        text = Buffer.from(await collect(body)).toString('latin1');
      },
    );
    expect(isAnswered).to.equal(true);
    expect(text).to.include(`bytes 20-29/${GiB}`);
    expect(server.ranges).to.eql(['bytes=0-9,20-29', 'bytes=0-9,20-29']);
    expect(reader.contentType).to.equal(undefined);
  });

  for (const fault of [{ ignoreRange: true }, { status: 501 }, { status: 416 }]) {
    it(`remembers a refusal by ${JSON.stringify(fault)}`, async () => {
      server.inject(fault);
      expect(await reader.requestRanges(RANGES, unreachable)).to.equal(false);
      expect(await reader.requestRanges(RANGES, unreachable)).to.equal(false);
      expect(reader.requests).to.equal(1);
    });
  }

  for (const [fault, requests] of [
    [{ ignoreRange: true }, 0],
    [{ status: 501 }, 0],
    [{ status: 403 }, 1],
  ] as const) {
    it(`sends ${requests} lists for another file of the origin after ${JSON.stringify(fault)}`, async () => {
      server.inject(fault);
      await reader.requestRanges(RANGES, unreachable);
      await using other = await open(server.url('/other'), { size: GiB });
      await other.requestRanges(RANGES, async ({ body }) => {
        await collect(body);
      });
      expect(other.requests).to.equal(requests);
    });
  }

  it('sends no list to a server that says it is S3', async () => {
    server.faults = { headers: { server: 'AmazonS3' } };
    expect(reader.remoteInfo.refusesLists).to.equal(false);
    await reader.readAt(new Uint8Array(1), 0);
    expect(reader.remoteInfo.refusesLists).to.equal(true);
    expect(await reader.requestRanges(RANGES, unreachable)).to.equal(false);
    expect(reader.requests).to.equal(1);
  });

  it('checks the version first', async () => {
    server.replace();
    await expectError(reader.requestRanges(RANGES, unreachable), ContentHasChangedError);
  });

  it('is not offered by a section, whose offsets differ', () => {
    expect(section(reader, 5)).to.not.have.property('requestRanges');
  });
});
