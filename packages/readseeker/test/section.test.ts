import { fromBytes, InvalidRangeError, open, section } from '@core/readseeker';
import { assertBytes, bytesAt, collect, content, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, FAR, MiB } from './helpers.js';

describe('section', () => {
  let server;
  useServer((started) => (server = started));

  it('asks for only its own bytes, and leaves the source open', async () => {
    await using reader = await open(server.url(), { size: MiB });
    const window = section(reader, FAR, FAR + 100);
    assertBytes(await bytesAt(window, 90, 50), content(FAR + 90, FAR + 100));
    expect(server.ranges).to.eql(['bytes=500090-500099']);
    expect(window).to.include({ size: 100, etag: '"v0"' });
    expect(window.contentType).to.equal(undefined);
    await window.close();
    await expectAt(reader, 0, 1);
  });

  it('is clamped to the source, nests, and refuses to start beyond it', async () => {
    const source = fromBytes(content(0, 100));
    assertBytes(await collect(section(section(source, 10), 20, 500).range(0)), content(30, 100));
    expect(() => section(source, 101)).to.throw(InvalidRangeError);
    expect(() => section(source, 5, 4)).to.throw(InvalidRangeError);
  });

  it('stops at its end in a source of unknown size', async () => {
    server.faults = { ignoreRange: true, chunked: true };
    await using reader = await open(server.url());
    assertBytes(await collect(section(reader, 10, 20).range(0)), content(10, 20));
  });
});
