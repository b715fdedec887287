// How a disk store keeps its limit. scripts/interop/disk-store.test.ts has real users and a real full disk.
import * as fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { cached } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { fromBytes, readBytes } from '@core/readseeker';
import { rejection } from '@core/testing';
import { expect } from 'chai';
import { KiB, MiB, PATIENT, until, useFolders } from './support.js';

const GiB = 1024 * MiB;
const VALUE = new Uint8Array(40 * KiB);

const valuesIn = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.readseeker'));
const bytesIn = (folder) =>
  valuesIn(folder).reduce((sum, name) => sum + fs.statSync(join(folder, name)).size, 0);
const failure = (code) => Promise.reject(Object.assign(new Error(code), { code }));

async function fill(store, prefix, count) {
  for (let index = 0; index < count; index++) await store.set(`${prefix}-${index}`, VALUE);
}

/** A folder as version 0.1 left it. Its files are sparse, and the first is the oldest. */
function writeOldFolder(folder, count, bytes) {
  const sparse = (name, length, time) => {
    const file = fs.openSync(join(folder, name), 'w');
    fs.ftruncateSync(file, length);
    fs.futimesSync(file, time, time);
    fs.closeSync(file);
  };
  for (let index = 0; index < count; index++) sparse(`old-${index}.readseeker`, bytes, index + 1);
  sparse('readseeker-usage', (count * bytes) / 4096, 1);
}

describe('the space of a diskStore', () => {
  const newFolder = useFolders();
  const originals = { ...fs.promises };
  let folder: string;
  beforeEach(() => (folder = newFolder()));
  afterEach(() => {
    Object.assign(fs.promises, originals);
    syncBuiltinESMExports();
  });

  /** `hook` sees the file's name before each call. What it returns, if anything, is the result. */
  function intercept(method, hook) {
    fs.promises[method] = (path, ...rest) =>
      hook(basename(path)) ?? originals[method](path, ...rest);
    syncBuiltinESMExports();
  }

  describe('its limit', () => {
    it('is remembered when it is above the default', async () => {
      await diskStore(folder, { maxBytes: 20 * GiB }).set('first', VALUE);
      writeOldFolder(folder, 12, GiB);
      await diskStore(folder).set('second', VALUE);
      expect(valuesIn(folder)).to.have.length(14);
      expect(fs.readFileSync(join(folder, 'readseeker-limit'), 'utf8')).to.equal('21474836480\n');
    });

    it('is remembered when it is below the default, until another is given', async () => {
      await diskStore(folder, { maxBytes: 200 * KiB }).set('first', VALUE);
      await fill(diskStore(folder), 'a', 8);
      expect(bytesIn(folder)).to.be.within(160 * KiB, 200 * KiB);
      await diskStore(folder, { maxBytes: 400 * KiB }).set('second', VALUE);
      await fill(diskStore(folder), 'b', 12);
      expect(bytesIn(folder)).to.be.within(360 * KiB, 400 * KiB);
    });

    it('is raised for a process that is running', async () => {
      await diskStore(folder, { maxBytes: 100 * KiB }).set('first', VALUE);
      const running = diskStore(folder);
      await running.set('second', VALUE);
      await diskStore(folder, { maxBytes: MiB }).set('third', new Uint8Array(1));
      await fill(running, 'a', 5);
      expect(valuesIn(folder)).to.have.length(8);
    });

    for (const record of [undefined, '2147']) {
      it(`does not empty a folder over the default whose record is ${record ? 'cut short' : 'absent'}`, async () => {
        writeOldFolder(folder, 12, GiB);
        if (record) fs.writeFileSync(join(folder, 'readseeker-limit'), record);
        await diskStore(folder).set('new', VALUE);
        expect(valuesIn(folder)).to.have.length(13);
        const limit = Number(fs.readFileSync(join(folder, 'readseeker-limit'), 'utf8'));
        expect(limit).to.be.within(12 * GiB, 14 * GiB);
      });
    }

    it('is 1 GiB for a folder of version 0.1 that is exactly that full', async () => {
      writeOldFolder(folder, 16, 64 * MiB);
      await diskStore(folder).set('new', VALUE);
      await until(() => valuesIn(folder).length < 17, 'a value is evicted');
      expect(valuesIn(folder)).to.have.length(16).and.not.include('old-0.readseeker');
    });
  });

  describe('eviction from a large folder', () => {
    const FILES = 4000;
    const SMALL = new Uint8Array(4 * KiB);

    it('lists it once, and then looks at few files, even in a new process', async () => {
      writeOldFolder(folder, FILES, 4 * KiB);
      const calls = { readdir: 0, lstat: 0 };
      for (const method of Object.keys(calls)) intercept(method, () => void (calls[method] += 1));
      const maxBytes = FILES * 4 * KiB;
      await diskStore(folder, { maxBytes }).set('first', SMALL);
      const left = valuesIn(folder).length;
      calls.lstat = 0;
      await diskStore(folder).set('second', new Uint8Array(MiB));
      expect(valuesIn(folder).length).to.be.below(left - 100);
      expect(calls.readdir).to.equal(1);
      expect(calls.lstat).to.be.below(FILES / 3);

      expect(bytesIn(folder)).to.be.within(0.85 * maxBytes, maxBytes);
      const kept = new Set(valuesIn(folder));
      const newerHalf = Array.from({ length: FILES / 2 }, (_, at) => `old-${FILES - 1 - at}`);
      const lost = ['first', 'second', ...newerHalf].filter(
        (key) => !kept.has(`${key}.readseeker`),
      );
      expect(lost).to.deep.equal([]);
    });

    it('keeps no write waiting for a slow listing, and is within its limit once closed', async () => {
      writeOldFolder(folder, 100, MiB);
      let finish;
      const listing = new Promise((resolve) => (finish = resolve));
      intercept('readdir', () => listing);
      const store = diskStore(folder, { maxBytes: 100 * MiB });
      const set = store.set.bind(store);
      store.set = async (key, value) => {
        await set(key, value);
        setTimeout(() => finish(fs.readdirSync(folder)), 20);
      };
      const source = Object.assign(fromBytes(VALUE), { etag: '"a"' });
      const file = cached(source, { store, key: 'new', ...PATIENT });
      await readBytes(file, 0, VALUE.length);
      await file.close();
      expect(valuesIn(folder).filter((name) => name.startsWith('v1-'))).to.have.length(1);
      expect(bytesIn(folder)).to.be.within(85 * MiB, 100 * MiB);
    });
  });

  describe('among the files of another user', () => {
    const options = { maxBytes: 400 * KiB };

    it('replaces a count that it may not write', async () => {
      writeOldFolder(folder, 9, 40 * KiB);
      let isReplaced = false;
      intercept('open', (name) =>
        isReplaced || name !== 'readseeker-usage' ? null : failure('EACCES'),
      );
      intercept('unlink', (name) => void (isReplaced ||= name === 'readseeker-usage'));
      await fill(diskStore(folder, options), 'new', 15);
      expect(bytesIn(folder)).to.be.within(320 * KiB, 400 * KiB);
    });

    it('counts by itself where it cannot replace the count, beside another process', async () => {
      fs.mkdirSync(join(folder, 'readseeker-usage'));
      const stores = [diskStore(folder, options), diskStore(folder, options)];
      for (let index = 0; index < 16; index++) {
        await stores[index % 2].set(`new-${index}`, VALUE);
        expect(bytesIn(folder)).to.be.within(1, 440 * KiB);
      }
    });

    it('lets others add to the count where they may add values, and counts theirs', async () => {
      writeOldFolder(folder, 10, 40 * KiB);
      fs.truncateSync(join(folder, 'readseeker-usage'), 1);
      fs.chmodSync(folder, 0o777);
      fs.chmodSync(join(folder, 'readseeker-usage'), 0o600);
      await diskStore(folder, options).set('new', VALUE);
      expect(bytesIn(folder)).to.be.at.most(400 * KiB);
      expect(fs.statSync(join(folder, 'readseeker-usage')).mode & 0o777).to.equal(0o622);
      expect(fs.statSync(join(folder, 'new.readseeker')).mode & 0o777).to.equal(0o600);
    });

    it('passes over those that it may not delete', async () => {
      writeOldFolder(folder, 6, 40 * KiB);
      intercept('unlink', (name) => (name.startsWith('old') ? failure('EPERM') : null));
      await fill(diskStore(folder, options), 'new', 12);
      expect(bytesIn(folder)).to.be.at.most(400 * KiB);
      expect(valuesIn(folder)).to.include('new-11.readseeker');
    });

    it('makes room for a listing that it may not delete', async () => {
      fs.writeFileSync(join(folder, 'readseeker-candidates'), new Uint8Array(200 * KiB));
      intercept('open', (name) => (name === 'readseeker-candidates' ? failure('EACCES') : null));
      intercept('unlink', (name) => (name === 'readseeker-candidates' ? failure('EPERM') : null));
      await fill(diskStore(folder, options), 'new', 8);
      expect(bytesIn(folder)).to.be.within(120 * KiB, 200 * KiB);
    });

    it('takes no value while they alone are over the limit', async () => {
      writeOldFolder(folder, 11, 40 * KiB);
      intercept('unlink', (name) => (name.startsWith('old') ? failure('EPERM') : null));
      const store = diskStore(folder, options);
      const errors = await Promise.all(['a', 'b'].map((key) => rejection(store.set(key, VALUE))));
      for (const { message } of errors) expect(message).to.include('cannot be deleted');
      expect(valuesIn(folder)).to.have.length(11);
    });
  });

  describe('on a full disk', () => {
    for (const code of ['ENOSPC', 'EDQUOT']) {
      it(`evicts the oldest at ${code}, and goes on`, async () => {
        writeOldFolder(folder, 10, 40 * KiB);
        intercept('writeFile', () => (bytesIn(folder) >= 400 * KiB ? failure(code) : null));
        await fill(diskStore(folder), 'new', 5);
        const kept = valuesIn(folder);
        expect(kept.filter((name) => name.startsWith('new'))).to.have.length(5);
        expect(kept).to.include('old-9.readseeker').and.not.include('old-0.readseeker');
      });
    }

    it('fails once it has nothing left to evict', async () => {
      writeOldFolder(folder, 3, 40 * KiB);
      intercept('writeFile', () => failure('ENOSPC'));
      expect(await rejection(diskStore(folder).set('new', VALUE))).to.include({ code: 'ENOSPC' });
    });
  });

  it('gives up on a folder whose parent exists and refuses it, as /proc does', async () => {
    let attempts = 0;
    intercept('mkdir', (name) => (name === 'refused' && ++attempts ? failure('ENOENT') : null));
    const error = await rejection(diskStore(join(folder, 'refused', 'cache')).set('a', VALUE));
    expect([error.code, attempts]).to.deep.equal(['ENOENT', 2]);
  });

  it('counts a value once, however often it is replaced', async () => {
    const store = diskStore(folder);
    for (const length of [8, 40, 16]) await store.set('a', new Uint8Array(length * KiB));
    expect(fs.statSync(join(folder, 'readseeker-usage')).size).to.equal(4);
  });
});
