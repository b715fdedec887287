import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { ArchiveLimitError, openArchive } from '@core/archive';
import { ClosedError, ContentHasChangedError, fromBytes, open } from '@core/readseeker';
import {
  assertBytes,
  bytesAt,
  collect,
  content,
  describeSource,
  rejection,
  useServer,
} from '@core/testing';
import { expect } from 'chai';
import { entryOf, expectError, list, names, textOf } from './helpers.js';
import { KIB, MIB, makeTar, makeZip } from './make.js';

// The zeros keep the inflater of a tar.gz from asking for more before a test is ready.
const LARGE = content(0, 3 * MIB).fill(0, KIB, MIB);
const ITEMS = [
  { name: './first', data: '\ufeffhé' },
  { name: 'large', data: LARGE },
  { name: 'twice', data: 'one' },
  { name: 'twice', data: 'two' },
  { name: 'padding', data: content(0, MIB) },
];
const MAKERS = {
  'stored zip': makeZip,
  'deflated zip': (items) => makeZip(items.map((item) => ({ ...item, method: 8 }))),
  tar: makeTar,
  'tar.gz': (items) => gzipSync(makeTar(items), { level: 1 }),
};

async function until(isMet) {
  while (!isMet()) await sleep(2);
}

for (const [title, make] of Object.entries(MAKERS)) {
  describe(`an entry of a ${title}`, () => {
    const bytes = make(ITEMS);
    const reason = new Error('enough');
    let server, url;
    useServer((started) => (url = (server = started).put(`/a.${title.split(' ').at(-1)}`, bytes)));
    const stall = () => (server.faults = { cut: { after: 200 * KIB, by: 'stall' } });

    it('is found by name, with or without ./, and the first of two wins', async () => {
      await using archive = await openArchive(url);
      expect(await textOf(archive, 'first')).to.equal('hé');
      expect(await textOf(archive, './twice')).to.equal('one');
      expect(await archive.get('__proto__')).to.equal(undefined);
      expect(await textOf(archive, 'twice')).to.equal('one');
    });

    it('is listed whole by each of two loops at once', async () => {
      await using archive = await openArchive(url);
      const all = ITEMS.map(({ name }) => name);
      expect(await Promise.all([names(archive), names(archive)])).to.deep.equal([all, all]);
    });

    it('gives bytes that the caller may change', async () => {
      await using archive = await openArchive(url);
      const entry = await entryOf(archive, 'twice');
      (await entry.bytes()).fill(0);
      for await (const chunk of entry.stream()) chunk.fill(0);
      expect(await entry.text()).to.equal('one');
    });

    it('is refused by bytes() and text() over the limit, and still streams', async () => {
      await using archive = await openArchive(url, { maxEntryBytes: LARGE.length - 1 });
      const entry = await entryOf(archive, 'large');
      const requests = server.log.length;
      await expectError(entry.bytes(), ArchiveLimitError, /"large" is 3145728 bytes.*stream\(\)/);
      await expectError(entry.text({ maxBytes: 5 }), ArchiveLimitError, /limit of 5\b/);
      expect(server.log).to.have.length(requests);
      assertBytes(await entry.bytes({ maxBytes: LARGE.length }), LARGE);
      assertBytes(await collect(entry.stream()), LARGE);
    });

    describeSource('it', async (data) => {
      const archive = openArchive(fromBytes(make([ITEMS[0], { name: 'a', data }, ITEMS[2]])));
      return (await entryOf(archive, 'a')).source();
    });

    it('gives a source that closes with the archive, and not the other way round', async () => {
      await using archive = await openArchive(url);
      const entry = await entryOf(archive, 'large');
      await (await entry.source()).close();
      const source = await entry.source();
      assertBytes(await bytesAt(source, 5, 5), content(5, 10));
      await archive.close();
      await expectError(bytesAt(source, 5, 5), ClosedError, /closed/);
    });

    it('passes on ContentHasChangedError', async () => {
      await using archive = await openArchive(url);
      server.replace();
      const entry = await entryOf(archive, 'large');
      await expectError(entry.bytes(), ContentHasChangedError, /changed/);
      await expectError(collect(entry.stream()), ContentHasChangedError, /changed/);
    });

    it('can be read again after a failure', async () => {
      await using archive = await openArchive(url, { retries: 0 });
      server.faults = { status: 503 };
      const read = async () => [await names(archive), await textOf(archive, 'twice')];
      expect(await rejection(read())).to.include({ status: 503 });
      server.faults = undefined;
      expect(await read()).to.deep.equal([ITEMS.map(({ name }) => name), 'one']);
    });

    it('rejects every call with the reason of a signal that is already aborted', async () => {
      const options = { signal: AbortSignal.abort(reason) };
      await using archive = await openArchive(url);
      const entry = await entryOf(archive, 'first');
      for (const call of [
        () => openArchive(url, options),
        () => openArchive(fromBytes(bytes), options),
        () => list(archive, options),
        () => archive.get('first', options),
        () => entry.bytes(options),
        () => entry.text(options),
        () => entry.source(options),
        () => collect(entry.stream(options)),
      ]) {
        expect(await rejection(call())).to.equal(reason);
      }
    });

    for (const [how, read] of Object.entries({
      bytes: (entry, options?) => entry.bytes(options),
      stream: (entry, options?) => collect(entry.stream(options)),
    })) {
      /** Starts a read that stalls, and resolves once its request is at the server. */
      async function stalledRead(archive, options?) {
        const failure = rejection(read(await entryOf(archive, 'large'), options));
        await until(() => server.busy > 0);
        return { failure };
      }

      it(`frees the request of a ${how}() that is aborted, and stays usable`, async () => {
        await using archive = await openArchive(url);
        const controller = new AbortController();
        stall();
        const { failure } = await stalledRead(archive, controller);
        controller.abort(reason);
        expect(await failure).to.equal(reason);
        await server.idle();
        server.faults = undefined;
        assertBytes(await read(await entryOf(archive, 'large')), LARGE);
      });

      it(`ends a ${how}() on close, and leaves a borrowed Source open`, async () => {
        await using source = await open(url);
        const archive = await openArchive(source);
        stall();
        const { failure } = await stalledRead(archive);
        await archive.close();
        expect(await failure).to.be.instanceOf(ClosedError);
        await expectError(archive.get('first'), ClosedError, /closed/);
        await server.idle();
        assertBytes(await bytesAt(source, 0, 4), bytes.subarray(0, 4));
      });

      it(`ends a ${how}() with the reason of the archive's signal`, async () => {
        const controller = new AbortController();
        const archive = await openArchive(url, { signal: controller.signal });
        stall();
        const { failure } = await stalledRead(archive);
        controller.abort(reason);
        expect(await failure).to.equal(reason);
      });
    }

    it('frees the request of a stream that is cancelled', async () => {
      await using archive = await openArchive(url);
      stall();
      const reader = (await entryOf(archive, 'large')).stream().getReader();
      await reader.read();
      await reader.cancel();
      // A tar.gz keeps its pass for the entries that follow.
      if (title === 'tar.gz') await archive.close();
      await server.idle();
    });
  });
}
