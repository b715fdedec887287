import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { HttpStatusError, NetworkError, ProtocolError } from '@core/readseeker';
import { assertBytes, content, type Fault, quirks, rejection, startServer } from '@core/testing';
import { expect } from 'chai';
import { MIB, offlineAt, PART, RECORD, Setup, SMALL } from './setup.js';

const LARGE = 2 * MIB;
const TRICKLE: Fault = { trickle: { bytes: 20, ms: 100 } };

describe('download from real kinds of server', () => {
  const setup = new Setup();
  const large = () => setup.server.url(`/file?size=${LARGE}`);

  for (const status of [403, 404, 410]) {
    it(`finishes over the first request of a link that then answers ${status}`, async () => {
      setup.server.inject(setup.slowUntil(2));
      setup.server.faults = { status };
      await setup.download({}, large());
      setup.expectWhole(LARGE);
      expect(setup.server.log.length).to.be.within(2, 8);
    });
  }

  it('asks again for the rest when the only connection trickles', async () => {
    setup.server.inject(TRICKLE);
    await setup.download();
    setup.expectWhole();
  });

  it('lets neither a trickling nor a silent piece hold up the others', async () => {
    setup.server.inject({ cut: { after: 1000, by: 'stall' } }, TRICKLE, { delay: Infinity });
    await setup.download({ idleTimeout: 600_000 }, large());
    expect(setup.server.log.length).to.be.at.least(4);
    setup.expectWhole(LARGE);
  });

  for (const refusal of [{ status: 503 }, { status: 403 }, { reset: true }]) {
    it(`goes on with two connections when a third gets ${JSON.stringify(refusal)}`, async () => {
      setup.server.faults = () => (setup.server.busy > 2 ? refusal : setup.slowUntil(3));
      await setup.download({ retries: 0 }, large());
      setup.expectWhole(LARGE);
      expect(setup.server.log.filter(({ status }) => status === 206).length).to.be.above(1);
    });
  }

  it('does not take a request that obeys Retry-After for a stalled one', async () => {
    const busy = { status: 429, headers: { 'retry-after': '1' } };
    setup.server.inject({ cut: { after: SMALL - 1, by: 'end' } }, busy);
    let refusedAt = Infinity;
    const waits: number[] = [];
    await setup.download({
      onEvent(event) {
        if (event.type === 'retry' && 'status' in event.error) refusedAt = Date.now();
        if (event.type === 'request' && refusedAt < Infinity) waits.push(Date.now() - refusedAt);
      },
    });
    setup.expectWhole();
    expect(waits).to.have.lengthOf(1);
    expect(waits[0]).to.be.at.least(990);
  });

  const shortcomings: Record<string, Fault> = {
    'ignores ranges': { ignoreRange: true },
    'ignores ranges and states no length': { ignoreRange: true, chunked: true },
    'caps ranges': { cap: MIB },
    'sends no validator': { headers: { etag: null, 'last-modified': null } },
  };
  for (const [quirk, fault] of Object.entries(shortcomings)) {
    it(`saves the file from a server that ${quirk}`, async () => {
      setup.server.faults = fault;
      await setup.download({}, large());
      setup.expectWhole(LARGE);
    });
  }

  it('finishes when the server stops answering ranges, after some have worked', async () => {
    const cut: Fault = { cut: { after: 1000, by: 'end' } };
    setup.server.inject(cut, cut, cut, cut);
    setup.server.faults = { ignoreRange: true };
    await setup.download({}, large());
    setup.expectWhole(LARGE);
  });

  const brokenRanges = {
    'echoes the size': quirks.echoedSize(),
    'sends slices with no label': quirks.unlabelledSlices(),
    'refuses ranges': quirks.refusesRanges(),
    'sends the whole file as a part': quirks.wholeFileAsPart(),
    'stops one byte short': quirks.oneByteShort(),
    'labels past the end': quirks.labelPastEnd(),
  };
  for (const [title, quirk] of Object.entries(brokenRanges)) {
    it(`saves the whole file, afresh and after a break, from a server that ${title}`, async () => {
      setup.server.faults = quirk;
      await setup.download({}, large());
      setup.expectWhole(LARGE);

      setup.server.faults = {};
      await setup.interrupt(100_000, { overwrite: true }, large());
      setup.server.faults = quirk;
      await setup.download({ overwrite: true }, large());
      setup.expectWhole(LARGE);
    });
  }

  it('saves the stored bytes of a compressed file, and says so', async () => {
    const stored = gzipSync(content(0, SMALL));
    const url = setup.server.put('/stored', stored);
    setup.server.faults = { headers: { 'content-encoding': 'gzip' } };
    const refused = await rejection(setup.download({ keepEncoding: false }, url));
    expect(refused).to.be.instanceOf(ProtocolError);

    await setup.interrupt(1000, {}, url);
    setup.events = [];
    expect(await setup.download({}, url)).to.include({ resumedBytes: 1000 });
    assertBytes(readFileSync(setup.path()), stored);
    expect(setup.eventsOf('encoded')).to.deep.equal([{ type: 'encoded', contentEncoding: 'gzip' }]);
  });

  describe('in an outage', () => {
    /** Serves 100,000 bytes, and then `fault` until the download has waited twice. */
    function beginOutage(fault: Fault, before: Fault = {}): void {
      setup.server.inject({ ...before, cut: { after: 100_000, by: 'end' } });
      setup.server.faults = () => (setup.eventsOf('waiting').length < 2 ? fault : before);
    }

    for (const fault of [{ reset: true }, { status: 503 }]) {
      it(`waits through ${JSON.stringify(fault)}, says so, and goes on where it was`, async () => {
        beginOutage(fault);
        expect(await setup.download({ concurrency: 1 })).to.include({ resumedBytes: 0 });
        setup.expectWhole();
        const [first, second] = setup.eventsOf('waiting');
        expect(first).to.include({ waited: 0, delay: 250 });
        expect(second?.waited).to.be.above(0);
        expect(setup.server.ranges.at(-1)).to.equal(`bytes=${100_000 - 4096}-${SMALL}`);
      });
    }

    it("waits while the server's name is unknown, but only if it has answered before", async () => {
      expect(await rejection(setup.download({ fetch: offlineAt(1) }))).to.be.instanceOf(
        NetworkError,
      );
      setup.server.inject({ cut: { after: 100_000, by: 'end' } });
      await setup.download({ concurrency: 1, fetch: offlineAt(2, 3) });
      setup.expectWhole();
      expect(setup.eventsOf('waiting')).to.have.lengthOf(2);
    });

    it('waits when every one of many connections fails', async () => {
      beginOutage({ reset: true });
      await setup.download({}, large());
      setup.expectWhole(LARGE);
    });

    it('starts afresh if the file was replaced meanwhile, though it has no validator', async () => {
      beginOutage({ reset: true }, { headers: { etag: null, 'last-modified': null } });
      const onEvent = (event) => {
        setup.events.push(event);
        if (event.type === 'waiting') setup.server.replace();
      };
      await setup.download({ onEvent });
      setup.expectWhole();
      expect(setup.restarts).to.deep.equal(['no-validator']);
    });

    for (const options of [{ outageTimeout: 20 }, { retries: 0 }]) {
      it(`gives up with ${JSON.stringify(options)}, and keeps what it has`, async () => {
        beginOutage({});
        setup.server.faults = { reset: true };
        expect(await rejection(setup.download(options))).to.be.instanceOf(NetworkError);
        expect(setup.files).to.deep.equal([RECORD, PART]);
        expect(setup.recordedBytes).to.equal(100_000);
      });
    }

    it('gives up on a file that always breaks off and cannot be resumed', async () => {
      setup.server.faults = {
        ignoreRange: true,
        chunked: true,
        cut: { after: 1000, by: 'reset' },
        headers: { etag: null, 'last-modified': null },
      };
      await rejection(setup.download({ outageTimeout: 100 }));
      expect(setup.files).to.deep.equal([]);
    });

    it('stops waiting when it is aborted', async () => {
      beginOutage({ reset: true });
      const controller = new AbortController();
      const onEvent = ({ type }) => type === 'waiting' && controller.abort('stop');
      const stopped = setup.download({ onEvent, signal: controller.signal });
      expect(await rejection(stopped)).to.equal('stop');
    });

    it('does not wait for a server that has never answered', async () => {
      setup.server.faults = { status: 503 };
      expect(await rejection(setup.download())).to.be.instanceOf(HttpStatusError);
      expect(setup.eventsOf('waiting')).to.deep.equal([]);
    });

    it('tries a refused first connection three times, unless `retries` is given', async () => {
      const closed = await startServer();
      await closed.close();
      expect(String(await rejection(setup.download({}, closed.url())))).to.include('refused');
      expect(setup.eventsOf('request')).to.have.lengthOf(3);
      setup.events = [];
      await rejection(setup.download({ retries: 4 }, closed.url()));
      expect(setup.eventsOf('request')).to.have.lengthOf(5);
    });
  });
});
