import { Agent } from 'node:http';
import { open } from '@core/readseeker';
import { assertContent, seededRandom, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectAt, expectNext, FAR, GiB, KiB, MiB, readAll } from './helpers.js';

describe('requests and bytes', () => {
  let server;
  useServer((started) => (server = started), { size: GiB });

  it('opens with one ranged GET, whose bytes serve the first reads', async () => {
    await using reader = await open(server.url());
    await expectAt(reader, 100, 10);
    await expectNext(reader, 60_000);
    await expectAt(reader, 0, 64 * KiB);
    expect(server.log.map(({ method, range }) => [method, range])).to.eql([
      ['GET', 'bytes=0-65535'],
    ]);
    expect(reader).to.include({ requests: 1, bytesReceived: 64 * KiB });
  });

  it('sends nothing until the first read after a seek', async () => {
    await using reader = await open(server.url(), { size: GiB });
    for (let round = 0; round < 1000; round++) reader.seek(round * MiB);
    await reader.read(new Uint8Array(0));
    expect(reader.requests).to.equal(0);
    await expectNext(reader, 10);
    expect(server.ranges).to.eql([`bytes=${999 * MiB}-${999 * MiB + 64 * KiB - 1}`]);
  });

  it('asks for exactly the bytes of readAt and range', async () => {
    await using reader = await open(server.url(), { size: GiB });
    await expectAt(reader, 100, 50);
    await assertContent(reader.range(FAR, FAR + 7), FAR, FAR + 7);
    await assertContent(reader.range(GiB - 3, GiB + 100), GiB - 3, GiB);
    expect(server.ranges).to.eql([
      'bytes=100-149',
      'bytes=500000-500006',
      `bytes=${GiB - 3}-${GiB - 1}`,
    ]);
    expect(reader.bytesReceived).to.equal(60);
  });

  it('asks only for what the opening bytes lack', async () => {
    await using reader = await open(server.url());
    await expectAt(reader, 65_000, 1000);
    expect(server.ranges[1]).to.equal('bytes=65536-65999');
  });

  it('discards from the open body on a short forward seek', async () => {
    await using reader = await open(server.url(), { size: GiB });
    server.faults = { trickle: { bytes: 8 * KiB, ms: 1 } };
    reader.seek(FAR);
    await expectNext(reader, 10);
    reader.seek(FAR + 30_000);
    await expectNext(reader, 10);
    expect(reader.requests).to.equal(1);
  });

  it('keeps the open body across a seek that comes back', async () => {
    await using reader = await open(server.url(), { size: GiB });
    await expectNext(reader, 10);
    reader.seek(0, 2);
    reader.seek(10);
    await expectNext(reader, 10);
    expect(reader.requests).to.equal(1);
  });

  it('reads 1 GiB straight through in 4 closed ranges, on one connection', async () => {
    await using reader = await open(server.url());
    await assertContent(readAll(reader), 0, GiB);
    expect(server.ranges).to.have.length(4);
    for (const range of server.ranges) expect(range).to.match(/^bytes=\d+-\d+$/);
    expect(reader.bytesReceived).to.equal(GiB);
    expect(server.connections).to.equal(1);
  });

  it('goes back to a modest range after a seek', async () => {
    await using reader = await open(server.url());
    for (let round = 0; round < 100; round++) await expectNext(reader, 10_000);
    reader.seek(100 * MiB);
    await expectNext(reader, 10);
    expect(server.ranges.at(-1)).to.equal(`bytes=${100 * MiB}-${100 * MiB + 64 * KiB - 1}`);
  });

  const random = seededRandom(7);
  const patterns = {
    random: () => random.below(GiB - 4 * KiB),
    strided: (round) => round * 100_000,
    backward: (round) => GiB - (round + 1) * 70_000,
  };
  for (const [name, offsetOf] of Object.entries(patterns)) {
    it(`fetches at most 64 KiB for each of 100 ${name} reads, on reused connections`, async () => {
      await using reader = await open(server.url(), { size: GiB });
      for (let round = 0; round < 100; round++) {
        reader.seek(offsetOf(round));
        await expectNext(reader, 4 * KiB);
      }
      expect(server.log).to.have.length(100);
      for (const { bytesSent } of server.log) expect(bytesSent).to.be.at.most(64 * KiB);
      expect(server.connections).to.be.at.most(3);
    });
  }

  it('runs 5,000 readAt calls at once on 32 sockets, with one signal and no warning', async () => {
    const warnings: Error[] = [];
    const onWarning = (warning) => warnings.push(warning);
    process.on('warning', onWarning);
    await using reader = await open(server.url(), { size: GiB, retries: 0 });
    const { signal } = new AbortController();
    const reads = Array.from({ length: 5000 }, async (_, index) => {
      const buffer = new Uint8Array(100);
      await reader.readAt(buffer, index * 1000, { signal });
      await assertContent([buffer], index * 1000, index * 1000 + 100);
    });
    await Promise.all(reads).finally(() => process.off('warning', onWarning));
    expect(reader.requests).to.equal(5000);
    expect(server.connections).to.be.at.most(32);
    expect(warnings).to.eql([]);
  });

  for (const [name, limit] of Object.entries({
    maxRequests: { maxRequests: 1 },
    "the agent's maxSockets": { agent: new Agent({ keepAlive: true, maxSockets: 1 }) },
  })) {
    it(`does not run the idle timer of a read that is queued behind ${name}`, async () => {
      await using reader = await open(server.url(), {
        size: GiB,
        retries: 0,
        idleTimeout: 1000,
        ...limit,
      });
      server.faults = { delay: 50 };
      await Promise.all(
        Array.from({ length: 30 }, (_, index) => expectAt(reader, index * KiB, 10)),
      );
      expect(server.connections).to.equal(1);
    });
  }

  describe('tail', () => {
    it('opens by fetching the last bytes, and keeps them', async () => {
      await using reader = await open(server.url(), { tail: 1000 });
      await expectAt(reader, GiB - 22, 22);
      await expectAt(reader, GiB - 1000, 500);
      expect(reader.size).to.equal(GiB);
      expect(server.ranges).to.eql(['bytes=-1000']);
    });

    it('fetches only the part of a read that lies before it', async () => {
      await using reader = await open(server.url(), { tail: 1000 });
      await expectAt(reader, GiB - 1500, 1200);
      expect(server.ranges[1]).to.equal(`bytes=${GiB - 1500}-${GiB - 1001}`);
    });

    it('holds the whole of a shorter file', async () => {
      await using reader = await open(server.url('/f?size=300'), { tail: 1000 });
      await expectAt(reader, 0, 300);
      expect(reader.requests).to.equal(1);
    });

    it('is fetched once, by the first reads there, when the size is given', async () => {
      await using reader = await open(server.url(), { tail: 1000, size: GiB });
      expect(reader.requests).to.equal(0);
      await Promise.all([expectAt(reader, GiB - 22, 22), expectAt(reader, GiB - 900, 10)]);
      expect(server.ranges).to.eql([`bytes=${GiB - 1000}-${GiB - 1}`]);
    });
  });

  describe('singleRequest', () => {
    for (const [name, faults] of Object.entries({ with: {}, without: { ignoreRange: true } })) {
      it(`discards on every forward seek, on a server ${name} ranges`, async () => {
        server.faults = faults;
        await using reader = await open(server.url(), { singleRequest: true });
        await expectAt(reader, MiB, 10);
        await Promise.all([expectAt(reader, 2 * MiB, 10), expectAt(reader, 3 * MiB, 10)]);
        for (const position of [5 * MiB, 20 * MiB]) {
          reader.seek(position);
          await expectNext(reader, 1000);
        }
        expect(server.ranges).to.eql([undefined]);
        expect(reader.seekable).to.equal(false);
      });

      it(`pays one more request to go back, on a server ${name} ranges`, async () => {
        server.faults = faults;
        await using reader = await open(server.url(), { singleRequest: true });
        for (const offset of [5 * MiB, MiB, 2 * MiB]) await expectAt(reader, offset, 10);
        expect(reader.requests).to.equal(2);
      });
    }
  });
});
