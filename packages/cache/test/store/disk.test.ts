import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { cached, type StoreEvent } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import { fromBytes } from '@core/readseeker';
import {
  assertBytes,
  assertContent,
  bytesAt,
  content,
  describeStore,
  rejection,
} from '@core/testing';
import { expect } from 'chai';
import { KiB, MiB, PATIENT, useFolders } from './support.js';

const FIXTURE = new URL('fixture-v1', import.meta.url);

const bytesIn = (folder) =>
  fs.readdirSync(folder).reduce((sum, name) => sum + fs.statSync(join(folder, name)).size, 0);
const versioned = (bytes) => Object.assign(fromBytes(bytes), { etag: '"v0"' });

describe('diskStore', () => {
  const newFolder = useFolders();

  describeStore('diskStore', () => diskStore(join(newFolder(), 'not', 'made', 'yet')));

  it('stays within its limit, and evicts what was used longest ago', async () => {
    const folder = newFolder();
    const store = diskStore(folder, { maxBytes: 400 * KiB });
    for (const [age, key] of ['used', 'old', 'new'].entries()) {
      await store.set(key, content(0, 120 * KiB));
      fs.utimesSync(join(folder, `${key}.readseeker`), age, age);
    }
    await store.get('used');
    await store.set('newest', content(0, 120 * KiB));
    const values = await Promise.all(['used', 'old', 'new', 'newest'].map((key) => store.get(key)));
    expect(values.map(Boolean)).to.deep.equal([true, false, true, true]);
    expect(bytesIn(folder)).to.be.at.most(400 * KiB);
  });

  it('evicts what a killed process left, and never a file of somebody else', async () => {
    const folder = newFolder();
    const names = ['notes.txt', `a.readseeker-${crypto.randomUUID()}`];
    for (const name of names) {
      fs.writeFileSync(join(folder, name), content(0, 100 * KiB));
      fs.utimesSync(join(folder, name), 1, 1);
    }
    await diskStore(folder, { maxBytes: 64 * KiB }).set('b', content(0, 10));
    expect(fs.readdirSync(folder)).to.have.members([
      'notes.txt',
      'b.readseeker',
      'readseeker-limit',
      'readseeker-usage',
    ]);
  });

  it('holds several processes that write at once to one limit', async () => {
    const folder = newFolder();
    const program = `
      import { diskStore } from ${JSON.stringify(import.meta.resolve('@core/cache/disk'))};
      const store = diskStore(process.argv[1], { maxBytes: ${MiB} });
      for (let count = 0; count < 15; count++) {
        await store.set(process.pid + '-' + count, new Uint8Array(60_000));
        await store.set('shared', new Uint8Array(50_000).fill(process.pid));
        const value = await store.get('shared');
        if (value && (value.length !== 50_000 || value[0] !== value.at(-1))) process.exit(1);
      }`;
    const args = ['--input-type=module', '-e', program, folder];
    await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, args)));
    expect(bytesIn(folder)).to.be.within(1, 1.2 * MiB);
  });

  it('keeps its files from other users', async () => {
    const folder = join(newFolder(), 'cache');
    await diskStore(folder).set('a', content(0, 1));
    for (const path of [folder, join(folder, 'a.readseeker')]) {
      expect(fs.statSync(path).mode & 0o077).to.equal(0);
    }
  });

  it('goes on after its folder is deleted', async () => {
    const folder = newFolder();
    const store = diskStore(folder);
    await store.set('a', content(0, 10));
    fs.rmSync(folder, { recursive: true });
    expect(await store.get('a')).to.equal(undefined);
    await store.set('a', content(0, 20));
    expect(await store.get('a')).to.have.length(20);
  });

  it('costs only a fetch where its folder cannot be made', async () => {
    const path = join(newFolder(), 'file');
    fs.writeFileSync(path, '');
    const events: StoreEvent[] = [];
    const options = { store: diskStore(path), key: 'a', onStoreEvent: (e) => events.push(e) };
    const file = cached(versioned(content(0, 1000)), { ...options, ...PATIENT });
    await assertContent(file.range(0), 0, 1000);
    await file.close();
    expect(events.at(-1)).to.include({ type: 'error', operation: 'set' });
  });

  it('refuses a key that is a path, and options that make no sense', async () => {
    const folder = newFolder();
    expect(await rejection(diskStore(folder).set('../a', content(0, 1)))).to.be.instanceOf(
      TypeError,
    );
    expect(() => diskStore('')).to.throw(TypeError, '`dir`');
    expect(() => diskStore(folder, { maxBytes: -1 })).to.throw(TypeError, '`maxBytes`');
  });

  describe('format 1', () => {
    const SIZE = 200_000;
    const RUNS = [100, 5000, 128 * KiB - 20];

    async function readRuns(folder, bytes) {
      const options = { store: diskStore(folder), key: 'https://example.com/file', ...PATIENT };
      const file = cached(versioned(bytes), options);
      for (const start of RUNS)
        assertBytes(await bytesAt(file, start, 40), content(start, start + 40));
      await file.close();
    }

    it('is read from the fixture', async () => {
      const folder = newFolder();
      fs.cpSync(FIXTURE, folder, { recursive: true });
      // The source has only zeros, so the right bytes can come from nowhere but the store.
      await readRuns(folder, new Uint8Array(SIZE));
    });

    it('is written as the fixture was', async () => {
      const folder = newFolder();
      await readRuns(folder, content(0, SIZE));
      const names = fs.readdirSync(FIXTURE).filter((name) => name.endsWith('.readseeker'));
      expect(names).to.have.length(2);
      for (const name of names) {
        assertBytes(
          fs.readFileSync(join(folder, name)),
          fs.readFileSync(new URL(`${FIXTURE}/${name}`)),
        );
      }
    });
  });
});
