import { gzipSync } from 'node:zlib';
import {
  ArchiveLimitError,
  CorruptArchiveError,
  NotAnArchiveError,
  openArchive,
  openTar,
  openZip,
} from '@core/archive';
import { ClosedError, fromBytes, HttpStatusError, open } from '@core/readseeker';
import { bytesAt, collect, content, rejection, useServer } from '@core/testing';
import { expect } from 'chai';
import { expectError, names, textOf } from './helpers.js';
import { fixture, join, MIB, makeTar, makeZip, TAR_END } from './make.js';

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

  it('takes a Blob, and bytes in any view', async () => {
    for (const [format, bytes] of Object.entries(FILES)) {
      const padded = new Uint8Array(join('x', bytes, 'y'));
      const view = new DataView(padded.buffer, 1, bytes.length);
      for (const target of [new Blob([bytes]), bytes, view, padded.buffer.slice(1, -1)]) {
        expect(await identify(target)).to.deep.equal([format, 0]);
        expect((await (format === 'zip' ? openZip : openTar)(target)).format).to.equal(format);
      }
    }
  });

  it('names `fromFile` for a path, and the argument for anything else', async () => {
    for (const opener of [openZip, openTar, openArchive]) {
      for (const path of ['a.zip', '/data/a.tar', 'C:\\a.zip', new URL('file:///a.zip')]) {
        await expectError(opener(path), TypeError, /fromFile/);
      }
      for (const other of [undefined, 5, {}])
        await expectError(opener(other), TypeError, /`target`/);
    }
  });

  it('refuses an unknown encoding, and a password that is no text, before any request', async () => {
    await expectError(
      openZip(server.url(), { encoding: 'klingon' }),
      TypeError,
      /`encoding`.*"klingon"/,
    );
    await expectError(openZip(server.url(), { password: 1234 }), TypeError, /^`password` must\D+$/);
    expect(server.log).to.have.length(0);
  });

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
      [Buffer.from('377abcaf271c', 'hex'), /got 7z data/],
      ['Rar!\x1a\x07', /got rar data/],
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

    it('names the formats that are not read, even with a zip stored near their end', async () => {
      const formats = {
        deb: '!<arch>\ndebian-binary   ',
        'got ar ': '!<arch>\nlibc.o/',
        rpm: '\xed\xab\xee\xdb',
        lz4: '\x04\x22\x4d\x18',
        lzip: 'LZIP\x01',
        lzma: '\x5d\0\0\x80\0',
        '\\.Z': '\x1f\x9d\x90',
        cpio: '070701000',
        cab: 'MSCF\0',
        SquashFS: 'hsqs',
        'ISO 9660': `${'\0'.repeat(32_768)}\x01CD001`,
      };
      for (const [name, start] of Object.entries(formats)) {
        const bytes = join(
          Buffer.from(start, 'latin1'),
          makeZip(ITEMS.slice(1)),
          Buffer.alloc(2048),
        );
        for (const opener of [openZip, openTar, openArchive]) {
          await expectError(
            opener(bytes),
            NotAnArchiveError,
            new RegExp(`${name}.*Only zip and tar`),
          );
        }
      }
      await expectError(openArchive(join('%PDF-1.7')), NotAnArchiveError, /got a PDF/);
      await expectError(
        openArchive(gzipSync('070701000')),
        NotAnArchiveError,
        /got cpio data\. Only/,
      );
    });

    it('points to the right function', async () => {
      await expectError(openZip(fromBytes(FILES.tar)), NotAnArchiveError, /`openTar`/);
      await expectError(openZip(fromBytes(FILES['tar.gz'])), NotAnArchiveError, /`openTar`/);
      await expectError(
        openZip(fixture('a.tar.zst')),
        NotAnArchiveError,
        /got zstd data.*`openTar`/,
      );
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

    for (const chunked of [false, true]) {
      describe(`a zip ${chunked ? 'without' : 'with'} a length`, () => {
        let url;
        beforeEach(() => {
          server.faults = { ignoreRange: true, chunked };
          url = server.put('/a', FILES.zip);
        });

        it('is downloaded once, and then read with no request', async () => {
          for (const options of [{}, { singleRequest: true }, { lazy: true }]) {
            for (const opener of [openZip, openArchive]) {
              server.log.length = 0;
              await using zip = await opener(url, options);
              const requests = server.log.length;
              // The core tries one or two forms of Range first, and drops their answers unread.
              expect(requests).to.be.at.most(Object.keys(options).length > 0 ? 1 : chunked ? 2 : 3);
              expect(await textOf(zip, 'small')).to.equal('hello');
              expect(join(await (await zip.get('large')).bytes()).equals(ITEMS[0].data)).to.equal(
                true,
              );
              expect(server.log).to.have.length(requests);
            }
          }
        });

        it('may be small, or follow a program', async () => {
          for (const bytes of [makeZip(ITEMS.slice(1)), join('#!/bin/sh\n', FILES.zip)]) {
            await using zip = await openZip(server.put('/b', bytes));
            expect(await textOf(zip, 'small')).to.equal('hello');
          }
        });

        it('is refused over `maxDownloadBytes`', async () => {
          const limit = FILES.zip.length;
          const over = openZip(url, { maxDownloadBytes: limit - 1 });
          await expectError(over, ArchiveLimitError, /whole zip.*`maxDownloadBytes`/);
          await (await openZip(url, { maxDownloadBytes: limit })).close();
          await server.idle();
        });

        it('goes to `spool`, whose source is closed with the archive or after a failure', async () => {
          let spooled;
          const spool = async (chunks) => (spooled = fromBytes(await collect(chunks)));
          const zip = await openZip(url, { spool });
          expect([spooled.size, await textOf(zip, 'small')]).to.deep.equal([
            FILES.zip.length,
            'hello',
          ]);
          await zip.close();
          expect(await rejection(bytesAt(spooled, 0, 1))).to.be.instanceOf(ClosedError);

          const cut = openZip(server.put('/b', FILES.zip.subarray(0, -1)), { spool });
          await expectError(cut, CorruptArchiveError, /truncated/);
          expect(await rejection(bytesAt(spooled, 0, 1))).to.be.instanceOf(ClosedError);
        });
      });
    }

    it('reads a zip over that limit with `singleRequest`, if it has a length', async () => {
      server.faults = { ignoreRange: true };
      const options = { singleRequest: true, maxDownloadBytes: 0 };
      await using zip = await openZip(server.put('/a', FILES.zip), options);
      expect(await textOf(zip, 'small')).to.equal('hello');
    });
  });
});
