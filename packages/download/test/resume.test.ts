import { appendFileSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { download } from '@core/download';
import { assertBytes, content, type Fault, rejection } from '@core/testing';
import { expect } from 'chai';
import { MIB, PART, RECORD, Setup, SMALL, until } from './setup.js';

const KEPT = 100_000;
const OVERLAP = 4096;

describe('resuming a download', () => {
  const setup = new Setup();

  it('says what it kept, and then fetches only the rest and an overlap', async () => {
    await setup.interrupt(KEPT);
    expect(setup.files).to.deep.equal([RECORD, PART]);
    expect(setup.eventsOf('kept')).to.deep.equal([
      { type: 'kept', path: setup.path(PART), bytes: KEPT, size: SMALL },
    ]);
    expect(await setup.download({ concurrency: 1 })).to.include({ resumedBytes: KEPT });
    setup.expectWhole();
    expect(setup.eventsOf('resumed')).to.deep.equal([
      { type: 'resumed', bytes: KEPT, size: SMALL },
    ]);
    expect(setup.server.log).to.have.lengthOf(1);
    expect(setup.server.bytesSent).to.equal(SMALL - KEPT + OVERLAP);
  });

  it('stores no secret, and resumes from a newly signed URL', async () => {
    const url = new URL(setup.server.url('/secret-path/file?signature=secret'));
    url.username = 'secret';
    await setup.interrupt(KEPT, { headers: { 'x-key': 'secret' } }, url.href);
    expect(readFileSync(setup.path(RECORD), 'utf8')).not.to.include('secret');
    const result = await setup.download({}, setup.server.url('/secret-path/file?signature=new'));
    expect(result).to.include({ resumedBytes: KEPT });
    setup.expectWhole();
  });

  it('neither keeps nor uses anything with resume: false', async () => {
    await setup.interrupt(KEPT, { resume: false });
    expect(setup.files).to.deep.equal([]);
    await setup.interrupt(KEPT);
    expect(await setup.download({ resume: false })).to.include({ resumedBytes: 0 });
    setup.expectWhole();
  });

  it('keeps the partial file through a run whose link has expired', async () => {
    await setup.interrupt(KEPT);
    setup.server.faults = { status: 403 };
    expect(await rejection(setup.download())).to.include({ status: 403 });
    setup.server.faults = {};
    expect(await setup.download()).to.include({ resumedBytes: KEPT });
    setup.expectWhole();
  });

  it('resumes under the name that the server gives, however long', async () => {
    const name = 'n'.repeat(255);
    const headers = { 'content-disposition': `attachment; filename=${name}` };
    setup.server.inject({ headers, cut: { after: KEPT, by: 'end' } });
    setup.server.faults = { headers };
    const options = { retries: 0, concurrency: 1 };
    const run = () => download(setup.server.url(), (given = '') => setup.path(given), options);
    await rejection(run());
    expect(await run()).to.include({ resumedBytes: KEPT });
    expect(setup.files).to.deep.equal([name]);
    assertBytes(readFileSync(setup.path(name)), content(0, SMALL));
  });

  const resumable: Record<string, () => Fault> = {
    'has only a date': () => ({ headers: { etag: null } }),
    'moves the date under a strong ETag': () => ({
      headers: { 'last-modified': new Date(1e9 * setup.events.length).toUTCString() },
    }),
  };
  for (const [quirk, fault] of Object.entries(resumable)) {
    it(`resumes from a server that ${quirk}`, async () => {
      setup.server.faults = fault();
      await setup.interrupt(KEPT);
      setup.server.faults = fault();
      expect(await setup.download()).to.include({ resumedBytes: KEPT });
      setup.expectWhole();
    });
  }

  describe('from a server that has only a date', () => {
    beforeEach(() => void (setup.server.faults = { headers: { etag: null } }));

    it('takes another query for another file, though the overlap is the same', async () => {
      const part = (number) => new Uint8Array(SMALL).fill(number, 0, 1000);
      await setup.interrupt(KEPT, {}, `${setup.server.put('/get', part(1))}?part=1`);
      await setup.download({}, `${setup.server.put('/get', part(2))}?part=2`);
      assertBytes(readFileSync(setup.path()), part(2));
      expect(setup.restarts).to.deep.equal(['changed']);
    });

    for (const signature of [
      'expires=N&signature=N',
      'md5=N&expires=N',
      'X-Amz-Date=N&X-Amz-Signature=N',
      'se=N&sig=N',
    ]) {
      it(`resumes with a new ${signature}`, async () => {
        const signed = (value) =>
          setup.server.url(`/get?part=1&${signature.replaceAll('=N', `=${value}`)}`);
        await setup.interrupt(KEPT, {}, signed('old'));
        expect(await setup.download({}, signed('new'))).to.include({ resumedBytes: KEPT });
        setup.expectWhole();
      });
    }
  });

  it('stops without fetching the rest once its partial file is deleted', async () => {
    setup.server.faults = { trickle: { bytes: 1000, ms: 10 } };
    const running = rejection(setup.download({}, setup.server.url(`/file?size=${2 ** 30}`)));
    await until(() => setup.recordedBytes > 0);
    for (const name of [PART, RECORD]) rmSync(setup.path(name));
    expect(await running).to.include({ code: 'ERR_DOWNLOAD_IN_PROGRESS' });
    expect(setup.files).to.deep.equal([]);
  });

  it('drops bytes that were appended to the partial file', async () => {
    await setup.interrupt(KEPT);
    appendFileSync(setup.path(PART), new Uint8Array(SMALL));
    await setup.download();
    setup.expectWhole();
  });

  describe('starts afresh', () => {
    const editRecord = (fields: object) =>
      writeFileSync(setup.path(RECORD), JSON.stringify({ ...setup.record(), ...fields }));
    const serve = (faults: typeof setup.server.faults) => (setup.server.faults = faults);
    const flipByte = () => {
      const bytes = readFileSync(setup.path(PART));
      bytes.writeUInt8(255 - bytes.readUInt8(5000), 5000);
      writeFileSync(setup.path(PART), bytes);
    };
    const lastModified = 'Mon, 01 Jan 2024 00:00:00 GMT';

    const cases: [string, string, () => unknown, number?][] = [
      ['changed', 'the file is replaced', () => setup.server.replace()],
      ['changed', 'it has shrunk', () => setup.server.replace({ size: 10 }), 10],
      [
        'changed',
        'only its bytes differ',
        () => setup.server.replace({ etag: '"v0"', lastModified }),
      ],
      [
        'no-validator',
        'the validators are gone',
        () => serve({ headers: { etag: null, 'last-modified': null } }),
      ],
      ['no-ranges', 'ranges are ignored', () => serve({ ignoreRange: true })],
      [
        'no-ranges',
        'ranges are refused',
        () => serve(({ range }) => (range ? { status: 403 } : {})),
      ],
      ['damaged', 'a byte of the partial file differs', flipByte],
      ['damaged', 'the partial file is shorter', () => truncateSync(setup.path(PART), KEPT - 1)],
      ['damaged', 'the partial file is gone', () => rmSync(setup.path(PART))],
      ['damaged', 'the record is gone', () => rmSync(setup.path(RECORD))],
      ['damaged', 'the record is cut short', () => truncateSync(setup.path(RECORD), 50)],
      ['damaged', 'the record is of a later version', () => editRecord({ version: 2 })],
      ['damaged', 'the pieces are no list', () => editRecord({ pieces: 'all' })],
      [
        'damaged',
        'the pieces overlap',
        () => editRecord({ pieces: [...setup.record().pieces, ...setup.record().pieces] }),
      ],
    ];
    for (const [reason, title, change, size] of cases) {
      it(`when ${title}`, async () => {
        await setup.interrupt(KEPT);
        change();
        expect(await setup.download()).to.include({ resumedBytes: 0 });
        setup.expectWhole(size);
        expect(setup.restarts).to.deep.equal([reason]);
      });
    }

    it('for another path, whose equal ETag means nothing', async () => {
      await setup.interrupt(KEPT);
      await setup.download({}, setup.server.url('/other'));
      expect(setup.restarts).to.deep.equal(['changed']);
    });

    for (const etag of [null, 'W/"weak"']) {
      it(`with no date and the ETag ${etag}, for which it keeps nothing`, async () => {
        setup.server.faults = { headers: { etag, 'last-modified': null } };
        await setup.interrupt(KEPT);
        expect(setup.files).to.deep.equal([]);
        expect(setup.eventsOf('kept')).to.deep.equal([]);
      });
    }
  });

  describe('with many pieces', () => {
    const SIZE = 4 * MIB;
    const url = () => setup.server.url(`/file?size=${SIZE}`);

    const SLOW = { trickle: { bytes: 1000, ms: 20 } };
    const hasPieces = () => setup.recordedPieces.length > 1;

    /** Starts another process, and waits until it has recorded some pieces. It is far from done. */
    async function startSlow() {
      setup.server.faults = SLOW;
      const run = setup.spawn(url());
      await until(hasPieces);
      return run;
    }

    it('goes on after SIGKILL from what was recorded while it ran', async () => {
      const { child, output } = await startSlow();
      child.kill('SIGKILL');
      await output;
      setup.server.faults = {};
      const { recordedBytes } = setup;
      expect(setup.record().pieces.length).to.be.above(1);
      expect(await setup.download({}, url())).to.include({ resumedBytes: recordedBytes });
      setup.expectWhole(SIZE);
    });

    it('goes on after the disk was full', async () => {
      // Writing past this limit fails as it does on a full disk, and needs no privileges.
      const { output } = setup.spawn(url(), 'ulimit -f 2048');
      expect(await output).to.include(`ERR_WRITE Cannot write in ${setup.folder} (EFBIG`);
      const { recordedBytes } = setup;
      expect(recordedBytes).to.be.above(0);
      expect(await setup.download({}, url())).to.include({ resumedBytes: recordedBytes });
      setup.expectWhole(SIZE);
    });

    async function stopWithPieces() {
      setup.server.faults = SLOW;
      const controller = new AbortController();
      const stopped = rejection(setup.download({ signal: controller.signal }, url()));
      await until(hasPieces);
      controller.abort();
      await stopped;
    }

    it('asks for a later hole at once, so as not to fetch the piece before it', async () => {
      await stopWithPieces();
      const { end } = setup.record().pieces[1];
      setup.server.log.length = 0;
      setup.server.faults = {};
      setup.server.inject(setup.slowUntil(2));
      const steps: string[] = [];
      const onEvent = ({ type }) => type === 'request' && steps.push(type);
      await setup.download(
        { concurrency: 2, onEvent, onProgress: () => steps.push('write') },
        url(),
      );
      expect(steps.indexOf('request', 1)).to.be.within(1, 4);
      setup.expectWhole(SIZE);
      expect(setup.server.ranges[1]).to.match(new RegExp(`^bytes=${end}-`));
    });

    it('reads through to the later holes when a new link works only once', async () => {
      await stopWithPieces();
      let uses = 0;
      setup.server.faults = (request) =>
        request.url.endsWith('new') && uses++ === 0 ? {} : { status: 410 };
      expect((await setup.download({}, `${url()}&signature=new`)).resumedBytes).to.be.at.least(
        3000,
      );
      setup.expectWhole(SIZE);
    });

    it('refuses a second run while the first is alive, and leaves its files', async () => {
      await startSlow();
      const error = await rejection(setup.download({}, url()));
      expect(error).to.include({ code: 'ERR_DOWNLOAD_IN_PROGRESS' });
      expect(setup.files).to.deep.equal([RECORD, PART]);
    });

    it('takes over from a suspended run, which then cannot touch the new version', async () => {
      setup.server.faults = { trickle: { bytes: 64 * 1024, ms: 20 } };
      const { child, output } = setup.spawn(url());
      await until(() => setup.recordedBytes > 0);
      child.kill('SIGSTOP');
      setup.server.faults = {};
      setup.server.replace({ size: SMALL });
      await setup.download({}, url());
      child.kill('SIGCONT');
      expect(await output).to.match(/^ERR_(DOWNLOAD_IN_PROGRESS|CONTENT_HAS_CHANGED)/);
      setup.expectWhole();
    });
  });

  it('lets one of two calls that start together finish', async () => {
    const outcomes = await Promise.allSettled([setup.download(), setup.download()]);
    expect(outcomes.map(({ status }) => status)).to.have.members(['fulfilled', 'rejected']);
    setup.expectWhole();
  });

  it('keeps out all but one of the processes that resume together', async () => {
    await setup.interrupt(KEPT);
    setup.server.faults = { delay: Infinity };
    const runs = Array.from({ length: 3 }, () => setup.spawn(setup.server.url()));
    const outputs: string[] = [];
    for (const { output } of runs) void output.then((text) => outputs.push(text));
    await until(() => outputs.length === 2 && setup.server.log.length > 0);
    for (const text of outputs) expect(text).to.match(/^ERR_DOWNLOAD_IN_PROGRESS Another/);
    expect(setup.server.log).to.have.lengthOf(1);
  });

  it('keeps out one of two calls that resume together, before it asks anything', async () => {
    await setup.interrupt(KEPT);
    const run = () => setup.download({ concurrency: 1 }).catch((error) => error);
    const [first, second] = await Promise.all([run(), run()]);
    expect(first).to.include({ resumedBytes: KEPT });
    expect(second).to.include({ code: 'ERR_DOWNLOAD_IN_PROGRESS' });
    expect(setup.server.log).to.have.lengthOf(1);
    setup.expectWhole();
  });

  it('waits for a claim that is being made, and gives way to it', async () => {
    await setup.interrupt(KEPT);
    writeFileSync(setup.path('data.bin.readseeker.lock'), '');
    const refused = rejection(setup.download());
    await setImmediate();
    appendFileSync(setup.path(RECORD), ' ');
    expect(await refused).to.include({ code: 'ERR_DOWNLOAD_IN_PROGRESS' });
  });

  it('outlasts the lock of a process that died while making its claim', async () => {
    await setup.interrupt(KEPT);
    writeFileSync(setup.path('data.bin.readseeker.lock'), '');
    expect(await setup.download()).to.include({ resumedBytes: KEPT });
    setup.expectWhole();
  });

  it('stops, and leaves the files, once another download has taken the record', async () => {
    setup.server.faults = { trickle: { bytes: 1000, ms: 10 } };
    const running = rejection(setup.download({}, setup.server.url(`/file?size=${2 ** 30}`)));
    await until(() => setup.server.log.length > 0);
    const taken = JSON.stringify({ ...setup.record(), owner: { host: 'other', pid: 1 } });
    writeFileSync(setup.path(RECORD), taken);
    expect(await running).to.include({ code: 'ERR_DOWNLOAD_IN_PROGRESS' });
    expect(readFileSync(setup.path(RECORD), 'utf8')).to.equal(taken);
  });
});
