import { gzipSync } from 'node:zlib';
import {
  CorruptArchiveError,
  NotAnArchiveError,
  openArchive,
  openTar,
  openZip,
} from '@core/archive';
import {
  fromBytes,
  HttpStatusError,
  NoContentLengthError,
  open,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import { content, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectError, names, textOf } from './helpers.js';
import { join, MIB, makeTar, makeZip, TAR_END } from './make.js';

const ITEMS = [
  { name: 'large', data: content(0, MIB) },
  { name: 'small', data: 'hello' },
];
const FILES = { zip: makeZip(ITEMS), tar: makeTar(ITEMS), 'tar.gz': gzipSync(makeTar(ITEMS)) };

describe('opening', () => {
  let server;
  useServer((started) => (server = started));

  /** The format and the requests that it took to tell. */
  async function identify(target) {
    server.log.length = 0;
    await using archive = await openArchive(target);
    const result = [archive.format, server.log.length];
    expect(await textOf(archive, 'small')).to.equal('hello');
    return result;
  }

  for (const [format, bytes] of Object.entries(FILES)) {
    it(`tells a ${format} by its content, whatever its name`, async () => {
      for (const path of ['/a', '/a.zip', '/a.tar', '/a.tgz']) {
        expect((await identify(server.put(path, bytes)))[0]).to.equal(format);
      }
      expect((await identify(() => server.url('/a')))[0]).to.equal(format);
      expect((await identify(fromBytes(bytes)))[0]).to.equal(format);
    });
  }

  it('takes one request where the name or the type is right, and two for a nameless tar', async () => {
    expect(await identify(server.put('/a', FILES.zip))).to.deep.equal(['zip', 1]);
    expect(await identify(server.put('/a', FILES.tar))).to.deep.equal(['tar', 2]);
    expect(await identify(new URL(`${server.put('/a.tar', FILES.tar)}?sig=x`))).to.deep.equal([
      'tar',
      1,
    ]);
    await using source = await open(server.put('/a', FILES.tar, 'application/x-tar'));
    expect(await identify(source)).to.deep.equal(['tar', 0]);
  });

  it('does not take a tar for the zip that is its last member', async () => {
    const tar = makeTar([{ name: 'PK\x03\x04', data: FILES.zip }]);
    for (const bytes of [tar, gzipSync(tar, { level: 0 })]) {
      expect(await names(await openArchive(fromBytes(bytes)))).to.deep.equal(['PK\x03\x04']);
    }
  });

  it('tells a zip with bytes around it, an empty tar and a truncated zip', async () => {
    expect((await identify(fromBytes(join('stub', FILES.zip, 'signature'))))[0]).to.equal('zip');
    expect((await openArchive(fromBytes(TAR_END))).format).to.equal('tar');
    await expectError(
      openArchive(fromBytes(FILES.zip.subarray(0, -1))),
      CorruptArchiveError,
      /truncated/,
    );
  });

  it('does not take a disk image for an empty tar', () =>
    expectError(
      openArchive(fromBytes(join(Buffer.alloc(32_768), 'CD001'))),
      NotAnArchiveError,
      /starts with/,
    ));

  it('passes options on to `open`', async () => {
    await using zip = await openZip(server.put('/a', FILES.zip), {
      headers: { 'x-key': 'k' },
      tail: MIB,
    });
    expect(zip.format).to.equal('zip');
    expect(server.log[0].headers).to.include({ 'x-key': 'k', range: `bytes=-${MIB}` });
  });

  it('refuses a limit that makes no sense before any request', async () => {
    for (const maxEntryBytes of [-1, 0.5, Number.NaN]) {
      await expectError(openZip(server.url(), { maxEntryBytes }), TypeError, /maxEntryBytes/);
    }
    expect(server.log).to.have.length(0);
  });

  describe('something else', () => {
    const others: [Uint8Array | string, RegExp][] = [
      ['\ufeff\n<!DOCTYPE html><title>Sign in</title>', /got an HTML page.*login page/],
      [`<html>${'<p>Not found</p>'.repeat(20_000)}`, /got an HTML page/],
      ['<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>', /got an XML document/],
      ['{ "error": "expired" }', /got a JSON document/],
      ['', /got an empty file/],
      [Buffer.from('28b52ffd00', 'hex'), /got zstd data/],
      [Buffer.from('fd377a585a00', 'hex'), /got xz data/],
      ['\x1b[2Jplain', /starts with "\\u001b\[2Jplain"/],
    ];
    for (const opener of [openZip, openTar, openArchive]) {
      it(`has ${opener.name} say what it is, with or without ranges and a length`, async () => {
        for (const faults of [{}, { ignoreRange: true, chunked: true }]) {
          server.faults = faults;
          for (const [bytes, message] of others) {
            await expectError(opener(server.put('/a', join(bytes))), NotAnArchiveError, message);
          }
        }
      });

      it(`has ${opener.name} name an HTML page that has a length and no ranges`, async () => {
        server.faults = { ignoreRange: true };
        for (const [bytes, message] of others.slice(0, 2)) {
          await expectError(opener(server.put('/a', join(bytes))), NotAnArchiveError, message);
        }
      });

      it(`has ${opener.name} pass on an error status`, async () => {
        server.faults = { status: 404 };
        await expectError(opener(server.url()), HttpStatusError, /404/);
      });
    }

    it('points to the right function', async () => {
      await expectError(openZip(fromBytes(FILES.tar)), NotAnArchiveError, /`openTar`/);
      await expectError(openZip(fromBytes(FILES['tar.gz'])), NotAnArchiveError, /`openTar`/);
      await expectError(openTar(fromBytes(FILES.zip)), NotAnArchiveError, /`openZip`/);
    });
  });

  describe('on a server without ranges', () => {
    for (const chunked of [false, true]) {
      for (const format of ['tar', 'tar.gz']) {
        it(`streams a ${format} ${chunked ? 'without' : 'with'} a length`, async () => {
          server.faults = { ignoreRange: true, chunked };
          const url = server.put('/a', FILES[format]);
          for (const opener of [openTar, openArchive]) {
            await using tar = await opener(url);
            expect(await names(tar)).to.deep.equal(['large', 'small']);
            expect(await textOf(tar, 'small')).to.equal('hello');
          }
        });
      }
    }

    it('reads a zip only if it is small, or with `singleRequest`', async () => {
      server.faults = { ignoreRange: true };
      const url = server.put('/a', FILES.zip);
      for (const opener of [openZip, openArchive]) {
        await expectError(opener(url), RangeRequestsNotSupportedError, /singleRequest/);
        await using slow = await opener(url, { singleRequest: true });
        expect(await textOf(slow, 'small')).to.equal('hello');
        await using small = await opener(server.put('/b', makeZip(ITEMS.slice(1))));
        expect(await textOf(small, 'small')).to.equal('hello');
      }
    });

    it('says that a zip needs a length', async () => {
      server.faults = { ignoreRange: true, chunked: true };
      await expectError(openZip(server.put('/a', FILES.zip)), NoContentLengthError, /`size`/);
    });
  });
});
