import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { DownloadError, download, fileNameOf } from '@core/download';
import { ContentHasChangedError, HttpStatusError } from '@core/readseeker';
import { content, rejection } from '@core/testing';
import { expect } from 'chai';
import { MIB, PART, Setup, SMALL, until } from './setup.js';

describe('download', () => {
  const setup = new Setup();

  it("saves a small file with one request, under the server's date", async () => {
    const result = await setup.download({ concurrency: 1 });
    expect(result).to.deep.equal({ path: setup.path(), size: SMALL, resumedBytes: 0 });
    setup.expectWhole();
    expect(setup.server.ranges).to.deep.equal(['bytes=0-']);
    expect(statSync(setup.path()).mtime.toISOString()).to.equal('2024-01-01T00:00:00.000Z');
  });

  it('keeps the present time with serverDate: false, or for a date that is none', async () => {
    await setup.download({ serverDate: false });
    expect(statSync(setup.path()).mtime.getFullYear()).to.be.above(2024);
    setup.server.faults = { headers: { 'last-modified': 'yesterday' } };
    await setup.download({ overwrite: true });
    expect(statSync(setup.path()).mtime.getFullYear()).to.be.above(2024);
  });

  for (const size of [0, 1, 10 * MIB + 1]) {
    it(`saves ${size} bytes, and reports progress up to the size`, async () => {
      const progress: object[] = [];
      const url = setup.server.url(`/file?size=${size}`);
      await setup.download({ onProgress: (step) => progress.push(step) }, url);
      setup.expectWhole(size);
      expect(progress.at(0)).to.deep.equal({ bytes: 0, size });
      expect(progress.at(-1)).to.deep.equal({ bytes: size, size });
    });
  }

  for (const [concurrency, requests] of [
    [undefined, 8],
    [3, 3],
  ]) {
    it(`makes ${requests} requests at once when none brings anything, and frees them on abort`, async () => {
      setup.server.inject({ cut: { after: 1000, by: 'stall' } });
      setup.server.faults = { delay: Infinity };
      const controller = new AbortController();
      const url = setup.server.url('/file?size=1000000000');
      const stopped = rejection(setup.download({ concurrency, signal: controller.signal }, url));
      await until(() => setup.server.log.length >= Number(requests));
      controller.abort('stop');
      expect(await stopped).to.equal('stop');
      expect(setup.server.log).to.have.lengthOf(Number(requests));
      await setup.server.idle();
    });
  }

  it('writes at offsets beyond 4 GiB', async () => {
    const size = 10 * 2 ** 30;
    setup.server.faults = { trickle: { bytes: 1000, ms: 10 } };
    const controller = new AbortController();
    const options = { concurrency: 2, signal: controller.signal };
    const stopped = rejection(setup.download(options, setup.server.url(`/file?size=${size}`)));
    await until(() => (statSync(setup.path(PART), { throwIfNoEntry: false })?.size ?? 0) > 2 ** 32);
    controller.abort();
    await stopped;
    const { start, end } = setup.record().pieces[1];
    expect(start).to.be.above(2 ** 32);
    expect(statSync(setup.path(PART)).size).to.equal(end);
  });

  it('checks a SHA-256 in either case, and keeps nothing of a file that has another', async () => {
    const sha256 = createHash('sha256').update(content(0, SMALL)).digest('hex');
    const error = await rejection(setup.download({ sha256: '0'.repeat(64) }));
    expect(error).to.be.instanceOf(DownloadError).and.include({ code: 'ERR_CHECKSUM' });
    expect(String(error)).to.include(sha256);
    expect(setup.files).to.deep.equal([]);
    await setup.download({ sha256: sha256.toUpperCase() });
    setup.expectWhole();
  });

  it('overwrites only when told to, and asks nothing before refusing', async () => {
    writeFileSync(setup.path(), 'mine');
    expect(await rejection(setup.download())).to.include({ code: 'ERR_FILE_EXISTS' });
    expect(setup.server.log).to.have.lengthOf(0);
    await setup.download({ overwrite: true });
    setup.expectWhole();
  });

  for (const mode of [0o600, 0o755, 0o444]) {
    it(`keeps the mode ${mode.toString(8)} of the file that it overwrites`, async () => {
      writeFileSync(setup.path(), 'mine');
      chmodSync(setup.path(), mode);
      await setup.interrupt(1000, { overwrite: true });
      expect(statSync(setup.path(PART)).mode & 0o077 & ~mode).to.equal(0);
      await setup.download({ overwrite: true });
      expect(statSync(setup.path()).mode & 0o777).to.equal(mode);
    });
  }

  it('does not overwrite a file that appears meanwhile', async () => {
    const onProgress = () => writeFileSync(setup.path(), 'mine');
    expect(await rejection(setup.download({ onProgress }))).to.include({ code: 'ERR_FILE_EXISTS' });
    expect(setup.files).to.deep.equal(['data.bin']);
    expect(readFileSync(setup.path(), 'utf8')).to.equal('mine');
  });

  it('keeps the old file if the remote one is replaced half-way', async () => {
    writeFileSync(setup.path(), 'mine');
    setup.server.inject({ cut: { after: 1000, by: 'end' } });
    setup.server.faults = () => {
      setup.server.replace();
    };
    const error = await rejection(setup.download({ overwrite: true }));
    expect(error).to.be.instanceOf(ContentHasChangedError);
    expect(setup.files).to.deep.equal(['data.bin']);
    expect(readFileSync(setup.path(), 'utf8')).to.equal('mine');
  });

  it('replaces neither a folder nor a link', async () => {
    mkdirSync(setup.path('folder'));
    symlinkSync('elsewhere', setup.path('link'));
    for (const name of ['folder', 'link', 'absent/']) {
      const saving = download(setup.server.url(), setup.path(name), { overwrite: true });
      expect(await rejection(saving)).to.include({ code: 'ERR_NOT_A_FILE' });
    }
  });

  it("does not write through a link that has the partial file's name", async () => {
    writeFileSync(setup.path('other'), 'mine');
    symlinkSync('other', setup.path(PART));
    expect(await rejection(setup.download())).to.include({ code: 'ERR_WRITE' });
    expect(readFileSync(setup.path('other'), 'utf8')).to.equal('mine');
  });

  it('names a folder that it cannot write in', async () => {
    const error = await rejection(download(setup.server.url(), setup.path('absent/a')));
    expect(String(error)).to.include(`Cannot write in ${setup.path('absent')} (ENOENT`);
  });

  it('leaves nothing after a 404', async () => {
    setup.server.faults = { status: 404 };
    expect(await rejection(setup.download())).to.be.instanceOf(HttpStatusError);
    expect(setup.files).to.deep.equal([]);
  });

  it('ignores what its observers throw', async () => {
    const fail = (): unknown => Promise.reject(new Error('ignored'));
    await setup.download({ onEvent: fail, onProgress: fail });
    setup.expectWhole();
  });

  it('refuses bad arguments before it asks or writes anything', async () => {
    const url = setup.server.url();
    const calls = {
      concurrency: () => setup.download({ concurrency: 0 }),
      sha256: () => setup.download({ sha256: 'abc' }),
      outageTimeout: () => setup.download({ outageTimeout: -1 }),
      retries: () => setup.download({ retries: -1 }),
      path: () => download(url, ''),
    };
    for (const [name, call] of Object.entries(calls)) {
      expect(String(await rejection(call()))).to.include(`TypeError: \`${name}\``);
    }
    expect(setup.server.log).to.have.lengthOf(0);
    expect(setup.files).to.deep.equal([]);
  });

  describe('names', () => {
    const rawUtf8 = Buffer.from('résumé.pdf').toString('latin1');
    const dispositions = {
      'attachment; filename="survey.zip"': 'survey.zip',
      'attachment;FILENAME = annual report.pdf ; size=3': 'annual report.pdf',
      'attachment; filename="a; \\"b\\".txt"': 'a; _b_.txt',
      "attachment; filename*=UTF-8''%E2%82%AC%20rates; filename=plain": '€ rates',
      "attachment; filename*=iso-8859-1'en'%A3.txt": '£.txt',
      "attachment; filename*=koi8-r''%F0; filename=plain": 'plain',
      [`attachment; filename="${rawUtf8}"`]: 'résumé.pdf',
      'attachment; note="; filename=no"; filename=yes': 'yes',
      'attachment; filename="../../escaped"': '_._.._escaped',
      'attachment; filename=".."': '_.',
      "attachment; filename*=UTF-8''-rf%0A%1B": '_rf__',
      [`attachment; filename=${'é'.repeat(127)}`]: 'é'.repeat(127),
      [`attachment; filename=${'n'.repeat(256)}`]: 'fallback',
      inline: 'fallback',
    };
    for (const [header, name] of Object.entries(dispositions)) {
      it(`takes ${name.slice(0, 20)} from ${header.slice(0, 60)}`, async () => {
        setup.server.faults = { headers: { 'content-disposition': header }, chunked: true };
        const url = setup.server.url('/file?size=10');
        const { path } = await download(url, (suggested = 'fallback') => setup.path(suggested));
        expect(path).to.equal(setup.path(name));
        expect(setup.files).to.deep.equal([name]);
        expect(setup.server.log).to.have.lengthOf(1);
      });
    }

    it('takes the name from the end of a redirect, and not from the redirect', async () => {
      const headers = { 'content-disposition': 'attachment; filename=early' };
      setup.server.inject({ redirect: setup.server.url('/other'), headers });
      await download(setup.server.url(), (suggested = 'fallback') => setup.path(suggested));
      expect(setup.files).to.deep.equal(['fallback']);
    });

    it("makes a URL's last segment safe", () => {
      const names = {
        'caf%C3%A9%20menu.pdf?x=1': 'café menu.pdf',
        '..%2F..%2Fescaped': '_._.._escaped',
        '.bashrc': '_bashrc',
        'a%00%0A%E2%80%AEb': 'a___b',
        'nul.txt': '_nul.txt',
        'in/': undefined,
        ['n'.repeat(256)]: undefined,
      };
      for (const [segment, name] of Object.entries(names)) {
        expect(fileNameOf(`https://example.com/${segment}`)).to.equal(name);
      }
    });
  });
});
