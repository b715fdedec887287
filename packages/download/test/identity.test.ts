import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DownloadError, type DownloadOptions } from '@core/download';
import { defaultFetch } from '@core/readseeker';
import { assertBytes, content, type Fault, rejection } from '@core/testing';
import { expect } from 'chai';
import { MIB, OLD, PART, RECORD, Setup, SMALL } from './setup.js';

const KEPT = 100_000;
const NO_VALIDATORS = { etag: null, 'last-modified': null };

describe('which bytes a download joins', () => {
  const setup = new Setup();
  const saved = () => readFileSync(setup.path());
  /** Files that differ only at their ends, so that no overlap tells them apart. */
  const twin = (mark: number) => new Uint8Array(SMALL).fill(mark, 0, 10).fill(mark, SMALL - 10);

  for (const query of ['id', 'token', 'e', 'signature=s&id']) {
    it(`takes another ?${query} for another file, though size and ETag are equal`, async () => {
      await setup.interrupt(KEPT, {}, `${setup.server.put('/get', twin(1))}?${query}=a`);
      await setup.download({}, `${setup.server.put('/get', twin(2))}?${query}=b`);
      assertBytes(saved(), twin(2));
      expect(setup.files).to.deep.equal(['data.bin']);
    });
  }

  const perLogin = { 'Vary names it': { vary: 'Authorization' }, 'has no ETag': { etag: null } };
  const logins: Record<string, (name: string) => [DownloadOptions, string]> = {
    'a header': (name) => [{ headers: { authorization: name } }, setup.server.url('/mine')],
    'the URL': (name) => [{}, setup.server.url('/mine').replace('//', `//${name}:pw@`)],
  };
  for (const [sign, headers] of Object.entries(perLogin)) {
    for (const [place, as] of Object.entries(logins)) {
      it(`resumes only for the same login in ${place}, if ${sign}`, async () => {
        setup.server.faults = { headers };
        setup.server.put('/mine', twin(1));
        await setup.interrupt(KEPT, ...as('one'));
        await setup.interrupt(2 * KEPT, ...as('two'));
        expect(setup.restarts).to.deep.equal(['changed']);
        expect(await setup.download(...as('one'))).to.include({ resumedBytes: KEPT });
      });
    }
  }

  describe('when a page comes in place of the rest', () => {
    const page = (type: string, headers = {}): Fault => ({
      respond: (_, response) =>
        void response.writeHead(200, { 'content-type': type, ...headers }).end('Link expired'),
    });
    const pages: Record<string, () => typeof setup.server.faults> = {
      'text/html': () => page('text/html; charset=utf-8', { 'content-length': 12 }),
      'application/json': () => page('application/json', { 'content-length': 12, etag: '"p"' }),
      'text/plain': () => page('text/plain'),
      'application/xhtml+xml': () => {
        const login = setup.server.put('/login', content(0, 2 * SMALL), 'application/xhtml+xml');
        return ({ url }) => (url === '/login' ? {} : { redirect: login });
      },
    };
    for (const [type, fault] of Object.entries(pages)) {
      it(`says that ${type} came, and keeps the part for a new link`, async () => {
        await setup.interrupt(KEPT, {}, setup.server.url('/file?expires=1&signature=old'));
        setup.server.faults = fault();
        const error = await rejection(setup.download());
        expect(error)
          .to.be.instanceOf(DownloadError)
          .and.include({ code: 'ERR_UNEXPECTED_CONTENT' });
        expect(error.message)
          .to.match(/answered 20[06] with/)
          .and.include(type);

        setup.server.faults = {};
        const renewed = setup.server.url('/file?expires=2&signature=new');
        expect(await setup.download({}, renewed)).to.include({ resumedBytes: KEPT });
        setup.expectWhole();
      });
    }

    it('does the same when the link expires during the run', async () => {
      setup.server.inject({ cut: { after: KEPT, by: 'end' } });
      setup.server.faults = pages['text/html']();
      expect(await rejection(setup.download())).to.include({ code: 'ERR_UNEXPECTED_CONTENT' });
      expect(setup.recordedBytes).to.equal(KEPT);
    });

    it('does not save it in place of a file that has no validator', async () => {
      const down = Array.from({ length: 2 }, () => ({ reset: true }));
      setup.server.inject({ headers: NO_VALIDATORS, cut: { after: KEPT, by: 'end' } }, ...down);
      setup.server.faults = pages['text/html']();
      const error = await rejection(setup.download({ retries: 1 }));
      expect(error).to.include({ code: 'ERR_UNEXPECTED_CONTENT' });
      expect(setup.files).to.deep.equal([]);
    });

    it('saves it with resume: false', async () => {
      await setup.interrupt(KEPT);
      setup.server.faults = pages['text/html']();
      await setup.download({ resume: false });
      expect(saved().toString()).to.equal('Link expired');
    });

    it('saves an HTML file that has changed', async () => {
      await setup.interrupt(KEPT, {}, setup.server.put('/a', twin(1), 'text/html'));
      setup.server.replace();
      await setup.download({}, setup.server.put('/a', Buffer.from('<p>New'), 'text/html'));
      expect(saved().toString()).to.equal('<p>New');
    });
  });

  describe('when the identity is in doubt', () => {
    it('sets the part aside, and resumes either of two URLs', async () => {
      const [a, b] = ['a', 'b'].map((id) => setup.server.url(`/get?id=${id}`));
      await setup.interrupt(KEPT, {}, a);
      await setup.interrupt(10_000, {}, b);
      expect(setup.files).to.deep.equal([RECORD, OLD, PART]);
      await setup.interrupt(KEPT + 5000, {}, a, 5000 + 4096);
      expect(await setup.download({}, b)).to.include({ resumedBytes: 10_000 });
      setup.expectWhole();
    });

    it('leaves the part as it was if the new attempt comes to nothing', async () => {
      await setup.interrupt(KEPT);
      const before = [setup.record(), readFileSync(setup.path(PART))];
      setup.server.faults = { headers: NO_VALIDATORS };
      await setup.interrupt(10_000);
      setup.server.faults = {};
      await rejection(setup.download({ sha256: '0'.repeat(64) }, setup.server.url('/other')));
      expect(setup.files).to.deep.equal([RECORD, PART]);
      expect([setup.record(), readFileSync(setup.path(PART))]).to.deep.equal(before);
    });

    it('goes back to the old part if the new attempt was killed before its first byte', async () => {
      await setup.interrupt(KEPT);
      await setup.interrupt(10_000, {}, setup.server.url('/other'));
      writeFileSync(setup.path(RECORD), JSON.stringify({ ...setup.record(), pieces: [] }));
      expect(await setup.download()).to.include({ resumedBytes: KEPT });
      setup.expectWhole();
    });

    it('does not hold on to a version that has been replaced by one of another size', async () => {
      await setup.interrupt(KEPT);
      setup.server.replace({ size: SMALL + 1 });
      await setup.interrupt(10_000);
      expect(setup.files).to.deep.equal([RECORD, PART]);
    });

    it('takes a file with no validator from one response', async () => {
      setup.server.faults = () => {
        setup.server.replace();
        return { headers: NO_VALIDATORS, ...setup.slowUntil(2, 25) };
      };
      await setup.download({}, setup.server.url(`/file?size=${MIB}`));
      setup.expectWhole(MIB);
      expect(setup.server.log).to.have.lengthOf(1);
    });
  });

  describe('when responses disagree on the version', () => {
    const url = () => setup.server.url('/log');
    const servers: Record<string, () => Fault> = {
      'a log grows': () => {
        setup.server.replace();
        setup.server.put('/log', content(0, MIB + setup.server.log.length));
        return {};
      },
      'each back end has its own ETag': () => {
        setup.server.put('/log', content(0, MIB));
        return { headers: { etag: `"node${setup.server.log.length % 2}"` } };
      },
    };
    const troubles: Record<string, (request: number) => Fault> = {
      'the first response is slow': () => setup.slowUntil(2),
      'it breaks off': (request) => (request === 1 ? { cut: { after: KEPT, by: 'end' } } : {}),
      'ranges are capped': () => ({ cap: KEPT }),
    };
    for (const [kind, serve] of Object.entries(servers)) {
      for (const [trouble, fault] of Object.entries(troubles)) {
        it(`saves one whole version if ${kind} and ${trouble}`, async () => {
          setup.server.faults = () => ({ ...serve(), ...fault(setup.server.log.length) });
          const { size } = await setup.download({}, url());
          expect(size).to.be.at.least(MIB);
          assertBytes(saved(), content(0, size));
          expect(setup.server.log.length).to.be.above(1);
        });
      }
    }

    it('finishes the version that it began, if the file is replaced under a slow response', async () => {
      setup.server.inject(setup.slowUntil(2));
      setup.server.faults = () => {
        setup.server.replace();
      };
      await setup.download({}, setup.server.url(`/file?size=${MIB}`));
      assertBytes(saved(), content(0, MIB, 0));
      expect(setup.server.version).to.be.above(0);
    });
  });

  describe('a stored partial download', () => {
    // The first release wrote `v1` for no query, and would write the same for any query.
    const cases: [record: string, query: string, fault: Fault, resumedBytes: number][] = [
      ['v1', '', {}, 200],
      ['v1', '?expires=2&signature=new', { headers: { vary: 'Origin, Accept-Encoding' } }, 200],
      ['v1', '?id=b', {}, 0],
      ['v1', '', { headers: { vary: 'Authorization' } }, 0],
      ['v1-date', '?id=a%20b&expires=2&signature=new', { headers: { etag: null } }, 200],
      ['v1-date', '?id=b', { headers: { etag: null } }, 0],
      ['v1-aside', '?id=a', { headers: { vary: 'Authorization' } }, 200],
    ];
    for (const [record, query, fault, resumedBytes] of cases) {
      it(`${record} gives ${resumedBytes} bytes to "${query}" with ${JSON.stringify(fault)}`, async () => {
        const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);
        for (const name of [PART, OLD]) cpSync(fixture('v1.part'), setup.path(name));
        cpSync(fixture(`${record}.record`), setup.path(RECORD));
        setup.server.faults = fault;
        const fetch = (_, init) => defaultFetch(setup.server.url('/file?size=1000'), init);
        const result = await setup.download({ fetch }, `https://example.com/data.bin${query}`);
        expect(result).to.include({ resumedBytes });
        setup.expectWhole(1000);
      });
    }
  });
});
